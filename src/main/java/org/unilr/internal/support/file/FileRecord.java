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
 * they are still the same and, if it keeps their bytes, lets another machine read them.
 */
public final class FileRecord implements Serializable {
  private static final long serialVersionUID = 1L;

  final String name;
  final String identity;
  final boolean exists;
  private final boolean keepsBytes;
  private final ConcurrentSkipListMap<String, FileRecord> recordByMention =
      new ConcurrentSkipListMap<>();
  private volatile @Nullable Long checksum;
  private volatile byte @Nullable [] bytes;

  private FileRecord(Location file, boolean keepsBytes) {
    name = file.name();
    identity = file.identity();
    exists = file.exists();
    this.keepsBytes = keepsBytes;
  }

  /** Starts a record that keeps only checksums, and so stays small. */
  public static FileRecord ofChecksums(Location file) {
    return new FileRecord(file, false);
  }

  static FileRecord ofContents(Location file) {
    return new FileRecord(file, true);
  }

  /**
   * Returns the same file, such that whatever is read or resolved through it goes on this record.
   */
  public Location watch(Location file) {
    return new Watched(file, this);
  }

  /** Returns a file without the watch on it, for a reader with a record of its own. */
  public static Location unwatched(Location file) {
    return file instanceof Watched watched ? watched.file : file;
  }

  /** Tells whether reading from a location would meet the same files, with the same contents. */
  public boolean matches(Location file) {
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

  @Nullable FileRecord mentioned(String mention) {
    return recordByMention.get(mention);
  }

  byte @Nullable [] bytes() {
    return bytes;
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
