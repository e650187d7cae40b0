package org.unilr.internal.support.file;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.text.Words;

/** Tells the kinds of locations apart by their names. */
public final class Locations {
  static final String CLASSPATH = "classpath:";
  static final String SHIPPED = CLASSPATH + "/org/unilr/grammars/";
  static final List<String> SHIPPED_NAMES =
      List.of("english", "atis", "values", "home", "values-de", "home-de");
  private static final String FILE = "file:";

  private Locations() {}

  public static boolean isShipped(String name) {
    return SHIPPED_NAMES.contains(name);
  }

  public static Location shippedFile(String path) {
    return new ClasspathLocation(SHIPPED + path, Locations.class.getClassLoader());
  }

  public static boolean isShippedFile(String identity) {
    return identity.startsWith(SHIPPED);
  }

  /** Tells whether a name says where its file is, so that no folder is put before it. */
  public static boolean standsAlone(String name) {
    return isShipped(name)
        || Stream.of(CLASSPATH, FILE, ArchiveLocation.SCHEME).anyMatch(name::startsWith);
  }

  static Location parse(String name) {
    return parse(name, Thread.currentThread().getContextClassLoader());
  }

  static Location parse(String name, @Nullable ClassLoader loader) {
    if (isShipped(name)) {
      return new ClasspathLocation(SHIPPED + name + "/" + name + ".ug", loader);
    }
    if (name.startsWith(CLASSPATH)) {
      return new ClasspathLocation(name, loader);
    }
    if (name.startsWith(ArchiveLocation.SCHEME)) {
      return ArchiveLocation.parse(name);
    }
    Location mounted = FileBundle.mountedAt(name);
    return mounted != null ? mounted : new DiskLocation(path(name));
  }

  static Path path(String name) {
    try {
      if (!name.startsWith(FILE)) {
        return Path.of(name);
      }
      return name.startsWith(FILE + "/")
          ? Path.of(URI.create(name.replace(" ", "%20")))
          : Path.of(name.substring(FILE.length()));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(null, Words.quoted(name) + " is not a valid path", "");
    }
  }

  /**
   * Resolves the steps {@code .} and {@code ..} of a path inside an archive or on the class path.
   */
  static String normalized(String path) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : path.split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  /** Tells whether writing to a path would change a file, also through a link. */
  public static boolean isSameFile(Path path, String identity) {
    try {
      return !standsAlone(identity) && Files.isSameFile(path, Path.of(identity));
    } catch (IOException e) {
      return false;
    }
  }
}
