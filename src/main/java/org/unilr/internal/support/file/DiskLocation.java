package org.unilr.internal.support.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file or a folder on disk. */
final class DiskLocation extends StoredLocation {
  private final Path file;

  DiskLocation(Path file) {
    this.file = file;
  }

  @Override
  public String name() {
    return file.toString();
  }

  @Override
  public String identity() {
    Path full = file.toAbsolutePath();
    Path folder = full.getParent();
    try {
      return (folder == null || Files.isDirectory(full)
              ? full.toRealPath()
              : folder.toRealPath().resolve(full.getFileName()))
          .toString();
    } catch (IOException e) {
      return full.normalize().toString();
    }
  }

  @Override
  Location sibling(String relative) {
    Path beside = file.resolveSibling(Locations.path(relative));
    // Behind a link to a folder, ".." leads elsewhere in the name than on the disk. The name goes
    // first.
    return new DiskLocation(
        Files.exists(beside.normalize()) || !Files.exists(beside) ? beside.normalize() : beside);
  }

  @Override
  public boolean exists() {
    FileStamps.note(this::onDisk);
    return Files.exists(file);
  }

  @Override
  Path onDisk() {
    return file;
  }

  @Override
  InputStream open() throws IOException {
    return Files.newInputStream(file);
  }

  @Override
  String whatWasTried() {
    String tried = "tried " + file.toAbsolutePath().normalize();
    return name().contains(".")
        ? tried
        : tried + " and the shipped grammars: " + String.join(", ", Locations.SHIPPED_NAMES);
  }
}
