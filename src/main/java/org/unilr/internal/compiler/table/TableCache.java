package org.unilr.internal.compiler.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.limit.Progress;

/**
 * Keeps built tables on disk. It is only a cache: a file that is missing, damaged or cannot be
 * written costs the time to build the table, and nothing else.
 */
public final class TableCache {
  /** Raise this when the arrays of a table, or the way that they are computed, change. */
  private static final int FORMAT = 3;

  private static final int MOST_FILES = 64;
  private static final Pattern OUR_FILES = Pattern.compile("[0-9a-f]{64}.*\\.(table|part)");

  private final Path folder;

  public TableCache(Path folder) {
    this.folder = folder;
  }

  /** Uses the folder in {@code UNILR_CACHE}, or else the user's cache folder. */
  public static TableCache standard() {
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    boolean mac = System.getProperty("os.name").startsWith("Mac");
    Path caches =
        variable("XDG_CACHE_HOME")
            .or(() -> variable("LOCALAPPDATA"))
            .orElse(Path.of(home, mac ? "Library/Caches" : ".cache"));
    return new TableCache(variable("UNILR_CACHE").orElse(caches.resolve("unilr")));
  }

  private static Optional<Path> variable(String name) {
    try {
      return Optional.ofNullable(System.getenv(name))
          .filter(value -> !value.isEmpty())
          .map(Path::of);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** Returns the version of this build. */
  public static String version() {
    try (InputStream text = requireNonNull(TableCache.class.getResourceAsStream("version.txt"))) {
      return new String(text.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a grammar's table, or builds and stores it. */
  public ParseTable get(GeneralizedGrammar grammar, TableKind kind, Progress progress) {
    String key = key(grammar, kind);
    Path file = folder.resolve(key + ".table");
    List<int[]> stored = read(file, key);
    if (stored != null) {
      return ParseTable.fromArrays(grammar, stored);
    }
    ParseTable table = ParseTable.build(grammar, kind, progress);
    write(file, key, table.toArrays());
    return table;
  }

  private static String key(GeneralizedGrammar grammar, TableKind kind) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
    Grammar written = grammar.encoded().grammar();
    // The fingerprint covers builds that read a grammar differently under one version number.
    digest.update(
        List.of(FORMAT, version(), kind, written.notation(), fingerprint(grammar))
            .toString()
            .getBytes(UTF_8));
    for (Source source : written.sources()) {
      digest.update(source.text().getBytes(UTF_8));
      digest.update((byte) 0);
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static long fingerprint(GeneralizedGrammar grammar) {
    long fingerprint = grammar.backbone().lookaheadCount();
    for (int item = 0; item < grammar.backbone().itemCount(); item++) {
      fingerprint =
          31 * fingerprint
              + grammar.backbone().symbolAfter(item)
              + grammar.ones(item)
              - grammar.zeros(item);
    }
    return fingerprint;
  }

  /** A file is a checksum, and then each array with its length before it. */
  private static @Nullable List<int[]> read(Path file, String key) {
    try {
      if (Files.size(file) > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 4)) {
        return null;
      }
      ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file));
      if (bytes.remaining() < Long.BYTES || bytes.getLong() != checksum(key, bytes.array())) {
        return null;
      }
      List<int[]> arrays = new ArrayList<>();
      for (var ints = bytes.asIntBuffer(); ints.hasRemaining(); ) {
        int[] array = new int[ints.get()];
        ints.get(array);
        arrays.add(array);
      }
      return arrays;
    } catch (IOException e) {
      return null;
    }
  }

  private void write(Path file, String key, List<int[]> arrays) {
    ByteBuffer bytes =
        ByteBuffer.allocate(
            Long.BYTES + Integer.BYTES * arrays.stream().mapToInt(array -> array.length + 1).sum());
    var ints = bytes.position(Long.BYTES).asIntBuffer();
    arrays.forEach(array -> ints.put(array.length).put(array));
    bytes.putLong(0, checksum(key, bytes.array()));
    try {
      Files.createDirectories(folder);
      Path part = Files.createTempFile(folder, key, ".part");
      try {
        Files.write(part, bytes.array());
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(part);
      }
      dropOldest();
    } catch (IOException | UncheckedIOException e) {
      System.getLogger(TableCache.class.getName())
          .log(System.Logger.Level.DEBUG, "table not cached", e);
    }
  }

  private void dropOldest() throws IOException {
    Map<Path, Long> timeByFile = new HashMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      files
          .filter(file -> OUR_FILES.matcher(file.toFile().getName()).matches())
          .forEach(file -> timeByFile.put(file, file.toFile().lastModified()));
    }
    for (Map.Entry<Path, Long> old :
        timeByFile.entrySet().stream()
            .sorted(Map.Entry.<Path, Long>comparingByValue().reversed())
            .skip(MOST_FILES)
            .toList()) {
      Files.deleteIfExists(old.getKey());
    }
  }

  /** The key is part of the sum, so that another grammar's file does not pass either. */
  private static long checksum(String key, byte[] file) {
    CRC32 sum = new CRC32();
    sum.update(key.getBytes(UTF_8));
    sum.update(file, Long.BYTES, file.length - Long.BYTES);
    return sum.getValue();
  }
}
