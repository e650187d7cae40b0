package org.unilr.internal.support.file;

import java.io.Serializable;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A file with all that it leads to, as a value that can be sent to another machine. */
public final class FileBundle implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SCHEME = "bundle:";
  private static final Map<String, Location> MOUNTED = new ConcurrentHashMap<>();

  private final FileRecord root;

  /** Keeps every file that a reader reads, starting from a location. */
  public FileBundle(Location file, Consumer<Location> reader) {
    root = new FileRecord(file, true);
    reader.accept(root.watch(file));
  }

  /** Runs some work, during which the name that it is given stands for the bundled file. */
  public <T> T mounted(Function<String, T> work) {
    String name = SCHEME + UUID.randomUUID();
    MOUNTED.put(name, root);
    try {
      return work.apply(name);
    } finally {
      MOUNTED.remove(name);
    }
  }

  static @Nullable Location mountedAt(String name) {
    return MOUNTED.get(name);
  }
}
