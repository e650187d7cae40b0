package org.unilr.internal.support.file;

import java.lang.ref.SoftReference;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was made from the files that were asked for last, for as long as those stay the same.
 * The garbage collector may take any of it.
 */
public final class FileCache<T> {
  private final int capacity;
  private final Map<List<Object>, Entry<T>> entries = new LinkedHashMap<>(16, 0.75f, true);

  public FileCache(int capacity) {
    this.capacity = capacity;
  }

  /**
   * Returns what a reader makes of a file. Threads that ask at once wait for one reader.
   *
   * @param variant tells apart several things that are made from one file
   */
  public T get(Location location, Object variant, Function<Location, T> reader) {
    Location file = FileRecord.unwatched(location);
    return entry(List.of(file.identity(), variant)).get(file, reader);
  }

  private synchronized Entry<T> entry(List<Object> key) {
    Entry<T> entry = entries.computeIfAbsent(key, absent -> new Entry<>());
    if (entries.size() > capacity) {
      entries.remove(entries.keySet().iterator().next());
    }
    return entry;
  }

  private static final class Entry<T> {
    private SoftReference<@Nullable T> kept = new SoftReference<>(null);
    private @Nullable FileRecord files;

    synchronized T get(Location file, Function<Location, T> reader) {
      T value = files != null && files.matches(file) ? kept.get() : null;
      if (value == null) {
        // The outdated value should not take up memory beside the new one.
        kept.clear();
        FileRecord seen = new FileRecord(file, false);
        value = reader.apply(seen.watch(file));
        files = seen;
        kept = new SoftReference<>(value);
      }
      return value;
    }
  }
}
