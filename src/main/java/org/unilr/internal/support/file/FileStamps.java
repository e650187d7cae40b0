package org.unilr.internal.support.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The sizes and times of the files that some work has looked for, to tell cheaply of a change. */
public final class FileStamps {
  private static final ThreadLocal<@Nullable FileStamps> NOTING = new ThreadLocal<>();

  private final Map<Path, Map<String, Object>> stampByFile = new HashMap<>();

  /**
   * Does some work, and adds each file that it reads or misses on this thread, even if it fails.
   */
  public <T> T noting(Supplier<T> work) {
    NOTING.set(this);
    try {
      return work.get();
    } finally {
      NOTING.remove();
    }
  }

  static void note(Supplier<@Nullable Path> onDisk) {
    FileStamps stamps = NOTING.get();
    Path file = stamps == null ? null : onDisk.get();
    if (stamps != null && file != null) {
      stamps.stampByFile.computeIfAbsent(file, FileStamps::stamp);
    }
  }

  public int count() {
    return stampByFile.size();
  }

  /** Looks at the files again, and tells whether any has changed since the last look. */
  public boolean refresh() {
    Map<Path, Map<String, Object>> before = Map.copyOf(stampByFile);
    stampByFile.replaceAll((file, old) -> stamp(file));
    return !stampByFile.equals(before);
  }

  private static Map<String, Object> stamp(Path file) {
    // A copy may keep the size and the time of its original, but not its ctime.
    boolean isUnix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      return Files.readAttributes(
          file, isUnix ? "unix:size,lastModifiedTime,fileKey,ctime" : "size,lastModifiedTime");
    } catch (IOException e) {
      return Map.of();
    }
  }
}
