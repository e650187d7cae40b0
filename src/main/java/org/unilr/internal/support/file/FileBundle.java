package org.unilr.internal.support.file;

import java.io.Serializable;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;

/** A file with all that it leads to, as a value that can be sent to another machine. */
public final class FileBundle implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final String SCHEME = "bundle:";
  private static final Map<String, Location> MOUNTED = new ConcurrentHashMap<>();

  private final FileRecord root;

  /** Keeps every file that a reader reads, starting from a location. */
  public FileBundle(Location file, Consumer<Location> reader) {
    root = FileRecord.ofContents(file);
    reader.accept(root.watch(file));
  }

  /** Runs some work, during which the name that it is given stands for the bundled file. */
  public <T> T mounted(Function<String, T> work) {
    String name = SCHEME + UUID.randomUUID();
    MOUNTED.put(name, new Bundled(root));
    try {
      return work.apply(name);
    } finally {
      MOUNTED.remove(name);
    }
  }

  static @Nullable Location mountedAt(String name) {
    return MOUNTED.get(name);
  }

  private record Bundled(FileRecord file) implements Location {
    @Override
    public String name() {
      return file.name;
    }

    @Override
    public String identity() {
      return file.identity;
    }

    @Override
    public Location resolve(String mention) {
      FileRecord other = file.mentioned(mention);
      if (other == null) {
        throw new InvalidInputException(
            null, mention + " was not sent along with " + file.name, "");
      }
      return new Bundled(other);
    }

    @Override
    public boolean exists() {
      return file.exists;
    }

    @Override
    public byte[] bytes(@Nullable Place mention) {
      byte[] content = file.bytes();
      return content != null ? content : Location.of(file.identity).bytes(mention);
    }
  }
}
