package org.unilr.internal.support.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** A file that appears whole, when it is committed, or not at all. */
public final class AtomicFile implements AutoCloseable {
  private final Path file;
  private final Path part;
  private final OutputStream out;

  public AtomicFile(Path name) {
    file = behindLinks(name);
    // A device or a pipe must not be replaced. A rerun after a kill writes over the old part.
    part =
        Files.exists(file) && !Files.isRegularFile(file)
            ? file
            : file.resolveSibling("." + file.getFileName() + ".part");
    try {
      Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
      out = new BufferedOutputStream(Files.newOutputStream(part));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** A link stays a link, and the file that it leads to is replaced. */
  private static Path behindLinks(Path name) {
    try {
      return Files.isSymbolicLink(name) && Files.isRegularFile(name) ? name.toRealPath() : name;
    } catch (IOException e) {
      throw new OutputException(name.toString(), e);
    }
  }

  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    try (AtomicFile output = new AtomicFile(file)) {
      output.write(bytes);
      output.commit();
    }
  }

  public void write(byte[] bytes) {
    try {
      out.write(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  public void commit() {
    try {
      out.close();
      if (!part.equals(file)) {
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private OutputException failure(IOException cause) {
    return new OutputException(file.toString(), cause);
  }

  @Override
  public void close() {
    try (out) {
      if (!part.equals(file)) {
        Files.deleteIfExists(part);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
