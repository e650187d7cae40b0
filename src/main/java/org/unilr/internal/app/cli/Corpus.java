package org.unilr.internal.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.format.Format;
import org.unilr.internal.support.collect.OrderedWork;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.AtomicFile;
import org.unilr.internal.support.file.FileErrors;
import org.unilr.internal.support.file.Location;

/** Parses files and folders, into a folder or into one table. */
final class Corpus {
  /** An input file, with the name that it has below the output folder. */
  private record Task(Path input, Path name) {}

  /** What came of a file: why it failed, or what is still to be written. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Done(String error, byte[] rows) {}

  private interface Work {
    byte[] run(Task task, ParseJob job, Runnable reportProgress);
  }

  private final Console console;
  private final @Nullable Path output;
  private final List<Task> tasks = new ArrayList<>();
  private int written;
  private int failed;

  /** Lists the files. An output that lies among them is left out. */
  Corpus(List<Path> inputs, @Nullable Path output, Console console) {
    this.console = console;
    this.output = output;
    for (Path input : inputs) {
      Path name =
          Objects.requireNonNullElse(
              input.toAbsolutePath().normalize().getFileName(), Path.of("root"));
      if (isOutput(input)) {
        throw new InvalidInputException(
            "the output " + (Files.isDirectory(input) ? "folder " : "") + "is an input too",
            "name another, which may lie inside it");
      }
      add(
          input,
          Files.isDirectory(input) && inputs.size() == 1 ? Path.of("") : name,
          new HashSet<>());
    }
  }

  private static boolean isSame(Path first, Path second) {
    return Location.of(first).identity().equals(Location.of(second).identity());
  }

  private boolean isOutput(Path file) {
    return output != null && isSame(file, output);
  }

  private void add(Path input, Path relative, Set<String> above) {
    if (isOutput(input)) {
      return;
    }
    if (!Files.isDirectory(input)) {
      tasks.add(new Task(input, relative));
    } else if (above.add(Location.of(input).identity())) {
      try (Stream<Path> entries = Files.list(input)) {
        entries
            .sorted()
            .filter(entry -> !entry.getFileName().toString().startsWith("."))
            .forEach(entry -> add(entry, relative.resolve(entry.getFileName()), above));
      } catch (IOException e) {
        fail("error: cannot read " + input + ": " + FileErrors.reason(e));
      }
      above.remove(Location.of(input).identity());
    }
  }

  private void fail(String message) {
    failed++;
    console.warn(message);
  }

  /**
   * Writes a file for each input. Each appears whole, so a rerun can skip it. Returns whether all
   * could be read.
   */
  boolean toFolder(Supplier<ParseJob.Plan> planner, Format format, int threads) {
    Path folder = requireNonNull(output);
    if (Files.isRegularFile(folder)) {
      throw new InvalidInputException(folder + " is a file, and --output names a folder", "");
    }
    Function<Task, Path> target = task -> folder.resolve(task.name + "." + format.extension);
    Map<Path, Task> byTarget = new LinkedHashMap<>();
    for (Task task : tasks) {
      Task other = byTarget.putIfAbsent(target.apply(task), task);
      if (other != null && !isSame(other.input, task.input)) {
        fail(
            "error: "
                + task.input
                + " and "
                + other.input
                + " would both be written to "
                + target.apply(task));
      }
    }
    List<Task> open =
        byTarget.values().stream().filter(task -> !isDone(task.input, target.apply(task))).toList();
    ParseJob.Plan plan = planner.get();
    Work work =
        (task, job, reportProgress) -> {
          try (AtomicFile file = new AtomicFile(target.apply(task))) {
            file.write(plan.header());
            job.runFile(
                task.input,
                bytes -> {
                  file.write(bytes);
                  reportProgress.run();
                });
            file.commit();
          }
          return new byte[0];
        };
    run(open, plan, threads, work, rows -> {});
    return summarize(
        plan, "%d written, %d already done".formatted(written, byTarget.size() - open.size()));
  }

  /** Writes the rows of all inputs, in their order. Returns whether all could be read. */
  boolean toTable(ParseJob.Plan plan, int threads) {
    Set<String> seen = new HashSet<>();
    List<Task> open =
        tasks.stream().filter(task -> seen.add(Location.of(task.input).identity())).toList();
    Work work =
        (task, job, reportProgress) -> {
          ByteArrayOutputStream rows = new ByteArrayOutputStream();
          job.runFile(
              task.input,
              bytes -> {
                rows.writeBytes(bytes);
                reportProgress.run();
              });
          return rows.toByteArray();
        };
    try (AtomicFile file = output == null ? null : new AtomicFile(output)) {
      Consumer<byte[]> out = file == null ? console::write : file::write;
      out.accept(plan.header());
      run(open, plan, threads, work, out);
      if (file != null) {
        file.commit();
      }
    }
    return summarize(plan, written + " read");
  }

  private void run(
      List<Task> open, ParseJob.Plan plan, int threads, Work work, Consumer<byte[]> out) {
    // Many files are shared out among the threads, and a few are each parsed by all of them.
    int workers = open.size() >= 4 * threads ? threads : 1;
    Iterator<Task> unstarted = open.iterator();
    AtomicInteger count = new AtomicInteger();
    try (ProgressDisplay progress = new ProgressDisplay("parsing", console)) {
      OrderedWork.<Task, Done>run(
          workers,
          () -> unstarted.hasNext() ? unstarted.next() : null,
          () -> {
            // A job that has failed may still hold its file's text, so it is not used again.
            Deque<ParseJob> idle = new ArrayDeque<>();
            return task ->
                attempt(
                    task,
                    () -> {
                      ParseJob job =
                          idle.isEmpty() ? new ParseJob(plan, threads / workers) : idle.pop();
                      byte[] rows =
                          work.run(
                              task, job, () -> progress.report("files", count.get(), open.size()));
                      idle.push(job);
                      return rows;
                    });
          },
          done -> {
            if (done.error.isEmpty()) {
              written++;
              out.accept(done.rows);
            } else {
              fail(done.error);
            }
            progress.report("files", count.incrementAndGet(), open.size());
          });
    }
  }

  private boolean summarize(ParseJob.Plan plan, String files) {
    Map<String, Long> counts = plan.countByStatus();
    console.warn("files: " + files + ", " + failed + " failed");
    StringBuilder summary = new StringBuilder("sentences: ");
    summary.append(counts.values().stream().mapToLong(Long::longValue).sum());
    counts.forEach((status, count) -> summary.append(", " + count + " " + status));
    console.warn(summary);
    return failed == 0;
  }

  private static boolean isDone(Path input, Path target) {
    return Files.exists(input)
        && Files.isRegularFile(target)
        && target.toFile().lastModified() >= input.toFile().lastModified();
  }

  /** An unreadable input fails alone. A full disk stops everything. */
  private static Done attempt(Task task, Supplier<byte[]> work) {
    try {
      return new Done("", work.get());
    } catch (InvalidInputException e) {
      String message = String.valueOf(e.getMessage());
      return new Done(
          message.contains(task.input.toString()) ? message : task.input + ": " + message,
          new byte[0]);
    } catch (OutOfMemoryError e) {
      return new Done(
          "error: "
              + task.input
              + " is too large for the Java heap of "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB\nhint: give it more, as in JAVA_OPTS=-Xmx4g",
          new byte[0]);
    }
  }
}
