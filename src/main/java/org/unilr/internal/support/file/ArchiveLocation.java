package org.unilr.internal.support.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.text.Words;

/** A file in a local archive, named as in {@code jar:file:/lib/grammars.jar!/lamps.ug}. */
final class ArchiveLocation extends StoredLocation {
  static final String SCHEME = "jar:";
  private static final String SEPARATOR = "!/";

  private final Path archive;
  private final String entry;

  private ArchiveLocation(Path archive, String entry) {
    this.archive = archive;
    this.entry = Locations.normalized(entry);
  }

  static Location parse(String url) {
    int separator = url.indexOf(SEPARATOR);
    if (separator < 0 || !url.startsWith(SCHEME + "file:")) {
      throw new InvalidInputException(
          null,
          Words.quoted(url) + " names no file in a local archive",
          "it should look like jar:file:/lib/grammars.jar!/lamps.ug");
    }
    String entry = url.substring(separator + SEPARATOR.length());
    // In a URL's path a plus is itself, and so is a percent sign that starts no escape.
    String escaped = entry.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
    return new ArchiveLocation(
        Locations.path(url.substring(SCHEME.length(), separator)),
        URLDecoder.decode(escaped, UTF_8));
  }

  @Override
  public String name() {
    return SCHEME + "file:" + archive + SEPARATOR + entry;
  }

  @Override
  public String identity() {
    return SCHEME
        + Path.of(Location.of(archive).identity()).toUri()
        + SEPARATOR
        + entry.replace("%", "%25");
  }

  @Override
  Location sibling(String relative) {
    return new ArchiveLocation(archive, entry + "/../" + relative);
  }

  /** The archive is closed again at once, so that it can be replaced. */
  @Override
  InputStream open() throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      ZipEntry found = zip.getEntry(entry);
      if (found == null) {
        throw new NoSuchFileException(name());
      }
      return new ByteArrayInputStream(zip.getInputStream(found).readNBytes(MOST_BYTES + 1));
    }
  }

  @Override
  Path onDisk() {
    return archive;
  }

  @Override
  String whatWasTried() {
    return "tried " + entry + " in " + archive.toAbsolutePath();
  }
}
