package org.unilr.internal.support.file;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Encodings;

/** Where a file lies: on disk, on the class path, or in an archive. */
public interface Location {
  /** The largest file that is read. */
  int MOST_BYTES = 64 << 20;

  /**
   * Parses a shipped grammar's name, a path, a {@code file:} or {@code jar:} URL, or a {@code
   * classpath:} name.
   */
  static Location of(String name) {
    return Locations.parse(name);
  }

  static Location of(Path file) {
    return new DiskLocation(file);
  }

  /** Returns what messages call the file. */
  String name();

  /**
   * Returns a name that holds from any folder, and is equal for all ways to name one file. A link
   * to a file is a file of its own, since what it includes is looked for beside the link.
   */
  String identity();

  /** Resolves a name that this file mentions. */
  Location resolve(String mention);

  boolean exists();

  /** Reads the file; {@code mention} is where another file names it, if one does. */
  byte[] bytes(@Nullable Place mention);

  /** Reads the file as text. */
  default Source read(@Nullable Place mention) {
    return decode(bytes(mention), mention);
  }

  /** Decodes the file's bytes. */
  default Source decode(byte[] bytes, @Nullable Place mention) {
    String text = Encodings.decode(bytes);
    if (text.indexOf('\0') >= 0) {
      throw new InvalidInputException(
          mention, name() + " is a binary file, not text", "save it as plain text in UTF-8");
    }
    return new Source(name(), identity(), text);
  }
}
