package org.unilr.internal.support.file;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.diagnostic.Place;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.text.Encodings;
import org.unilr.internal.support.text.Words;

/** Where a grammar, or a file that it names, lies: on disk or on the class path. */
public final class Location {
  /** The largest file that is read. */
  public static final int MOST_BYTES = 64 << 20;

  private static final String CLASSPATH = "classpath:";
  private static final String SHIPPED = CLASSPATH + "/org/unilr/grammars/";
  private static final List<String> SHIPPED_NAMES = List.of("english", "atis");

  private final String name;
  private final @Nullable Path file;

  private Location(String name, @Nullable Path file) {
    this.name = name;
    this.file = file;
  }

  /** Takes a shipped grammar's name, a path, a {@code file:} URL or a {@code classpath:} name. */
  public static Location of(String location) {
    if (isShipped(location)) {
      return new Location(SHIPPED + location + "/" + location + ".ug", null);
    }
    if (location.startsWith(CLASSPATH)) {
      return new Location(location, null);
    }
    try {
      if (location.startsWith("file:")) {
        boolean relative = !location.startsWith("file:/");
        return of(
            relative
                ? Path.of(location.substring("file:".length()))
                : Path.of(URI.create(location.replace(" ", "%20"))));
      }
      return of(Path.of(location));
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(null, Words.quoted(location) + " is not a valid path", "");
    }
  }

  public static Location of(Path file) {
    return new Location(file.toString(), file);
  }

  public static boolean isShipped(String name) {
    return SHIPPED_NAMES.contains(name);
  }

  /** Resolves a name that this file mentions. */
  public Location resolve(String relative) {
    if (isShipped(relative) || relative.startsWith(CLASSPATH) || relative.startsWith("file:")) {
      return of(relative);
    }
    if (relative.contains("/")
        && isShipped(relative.substring(0, relative.indexOf('/')))
        && !(file != null && Files.exists(file.resolveSibling(of(relative).name)))) {
      return new Location(SHIPPED + relative, null);
    }
    if (file != null) {
      return of(file.resolveSibling(of(relative).name).normalize());
    }
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (name.substring(CLASSPATH.length()) + "/../" + relative).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return new Location(CLASSPATH + "/" + String.join("/", steps), null);
  }

  /** Returns what messages call the file. */
  public String name() {
    return name.startsWith(SHIPPED) ? name.substring(SHIPPED.length()) : name;
  }

  /** Returns a text that is equal for two ways to name one file. */
  public String identity() {
    if (file == null) {
      return name;
    }
    try {
      return file.toRealPath().toString();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize().toString();
    }
  }

  public boolean exists() {
    return file == null || Files.exists(file);
  }

  /** Reads the file as text; {@code mention} is where another file names it, if one does. */
  public Source read(@Nullable Place mention) {
    String text = Encodings.decode(bytes(mention));
    if (text.indexOf('\0') >= 0) {
      throw new InvalidInputException(
          mention, name() + " is a binary file, not text", "save it as plain text in UTF-8");
    }
    return new Source(name(), identity(), text);
  }

  public byte[] bytes(@Nullable Place mention) {
    try (InputStream input = open()) {
      byte[] bytes = input.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InvalidInputException(
            mention, name() + " is larger than the limit of " + (MOST_BYTES >> 20) + " MB", "");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(mention, "cannot find " + name(), whatWasTried());
    } catch (AccessDeniedException e) {
      throw new InvalidInputException(mention, "cannot read " + name() + ": permission denied", "");
    } catch (IOException e) {
      throw new InvalidInputException(mention, "cannot read " + name() + ": " + e.getMessage(), "");
    }
  }

  private InputStream open() throws IOException {
    if (file != null) {
      return Files.newInputStream(file);
    }
    String resource = name.substring(CLASSPATH.length()).replaceFirst("^/+", "");
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    InputStream input = context == null ? null : context.getResourceAsStream(resource);
    input = input != null ? input : Location.class.getResourceAsStream("/" + resource);
    if (input == null) {
      throw new NoSuchFileException(name);
    }
    return input;
  }

  private String whatWasTried() {
    if (file == null) {
      return "tried the class path";
    }
    String tried = "tried " + file.toAbsolutePath().normalize();
    return name.contains(".")
        ? tried
        : tried + " and the shipped grammars: " + String.join(", ", SHIPPED_NAMES);
  }
}
