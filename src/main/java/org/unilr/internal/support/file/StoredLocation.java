package org.unilr.internal.support.file;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;

/** What all files have in common that are read from a stream. */
abstract class StoredLocation implements Location {
  abstract InputStream open() throws IOException;

  abstract String whatWasTried();

  /** Returns the file on disk that changes when this one does, if there is one. */
  abstract @Nullable Path onDisk();

  /** Returns the file with a relative name that lies beside this one. */
  abstract Location sibling(String relative);

  Location standalone(String name) {
    return Location.of(name);
  }

  @Override
  public final Location resolve(String mention) {
    if (Locations.standsAlone(mention)) {
      return standalone(mention);
    }
    Location beside = sibling(mention);
    int slash = mention.indexOf('/');
    return slash > 0 && Locations.isShipped(mention.substring(0, slash)) && !beside.exists()
        ? standalone(Locations.SHIPPED + mention)
        : beside;
  }

  @Override
  public boolean exists() {
    FileStamps.note(this::onDisk);
    try {
      open().close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public final byte[] bytes(@Nullable Place mention) {
    FileStamps.note(this::onDisk);
    try (InputStream input = open()) {
      byte[] bytes = input.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InvalidInputException(
            mention, name() + " is larger than the limit of " + (MOST_BYTES >> 20) + " MB", "");
      }
      return bytes;
    } catch (NoSuchFileException | FileNotFoundException e) {
      throw new InvalidInputException(mention, "cannot find " + name(), whatWasTried());
    } catch (AccessDeniedException e) {
      throw new InvalidInputException(mention, "cannot read " + name() + ": permission denied", "");
    } catch (IOException e) {
      throw new InvalidInputException(mention, "cannot read " + name() + ": " + e.getMessage(), "");
    }
  }
}
