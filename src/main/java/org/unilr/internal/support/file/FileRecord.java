package org.unilr.internal.support.file;

import java.io.Serializable;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;

/**
 * What a reader has seen of a file, and of the files that it mentions. It tells a cache whether
 * they are still the same and, if it keeps their bytes, stands in for them on another machine.
 */
final class FileRecord implements Location, Serializable {
  private static final long serialVersionUID = 1L;

  private final String name;
  private final String identity;
  private final boolean exists;
  private final boolean keepsBytes;
  private final ConcurrentSkipListMap<String, FileRecord> recordByMention =
      new ConcurrentSkipListMap<>();
  private volatile @Nullable Long checksum;
  private volatile byte @Nullable [] bytes;

  /**
   * Starts a record.
   *
   * @param keepsBytes if not, it keeps only checksums, and so stays small
   */
  FileRecord(Location file, boolean keepsBytes) {
    name = file.name();
    identity = file.identity();
    exists = file.exists();
    this.keepsBytes = keepsBytes;
  }

  /**
   * Returns the same file, such that whatever is read or resolved through it goes on this record.
   */
  Location watch(Location file) {
    return new Watched(file, this);
  }

  /** Returns a file without the watch on it, for a reader with a record of its own. */
  static Location unwatched(Location file) {
    return file instanceof Watched watched ? watched.file : file;
  }

  /** Tells whether reading from a location would meet the same files, with the same contents. */
  boolean matches(Location file) {
    Long known = checksum;
    try {
      return identity.equals(file.identity())
          && (known == null ? exists == file.exists() : known == checksumOf(file.bytes(null)))
          && recordByMention.entrySet().stream()
              .allMatch(mention -> mention.getValue().matches(file.resolve(mention.getKey())));
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private static long checksumOf(byte[] content) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(content);
    second.update(content);
    return first.getValue() << Integer.SIZE | second.getValue();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String identity() {
    return identity;
  }

  @Override
  public Location resolve(String mention) {
    FileRecord other = recordByMention.get(mention);
    if (other == null) {
      throw new InvalidInputException(null, mention + " was not sent along with " + name, "");
    }
    return other;
  }

  @Override
  public boolean exists() {
    return exists;
  }

  @Override
  public byte[] bytes(@Nullable Place mention) {
    byte[] content = bytes;
    return content != null ? content : Location.of(identity).bytes(mention);
  }

  private record Watched(Location file, FileRecord log) implements Location {
    @Override
    public String name() {
      return file.name();
    }

    @Override
    public String identity() {
      return log.identity;
    }

    @Override
    public Location resolve(String mention) {
      Location other = file.resolve(mention);
      return log.recordByMention
          .computeIfAbsent(mention, key -> new FileRecord(other, log.keepsBytes))
          .watch(other);
    }

    @Override
    public boolean exists() {
      return log.exists;
    }

    @Override
    public byte[] bytes(@Nullable Place mention) {
      byte[] content = file.bytes(mention);
      log.checksum = checksumOf(content);
      // Every machine has the shipped grammars.
      log.bytes = log.keepsBytes && !Locations.isShippedFile(log.identity) ? content : null;
      return content;
    }
  }
}
