package org.unilr.internal.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.unilr.internal.app.format.Format;
import org.unilr.internal.support.collect.OrderedWork;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.AtomicFile;
import org.unilr.internal.support.file.FileErrors;
import org.unilr.internal.support.file.Location;

/** Parses files and folders into a folder. Each result appears whole, so a rerun can skip it. */
final class Corpus {
  private record Task(Path input, Path output) {}

  private final Console console;
  private final Path folder;
  private final Format format;
  private final List<Task> tasks = new ArrayList<>();
  private final Map<Path, Path> inputByOutput = new HashMap<>();
  private int written;

  private int failed;

  Corpus(List<Path> inputs, Path folder, Format format, Console console) {
    this.console = console;
    this.folder = folder;
    this.format = format;
    if (Files.isRegularFile(folder)) {
      throw new InvalidInputException(folder + " is a file, and --output names a folder", "");
    }
    for (Path input : inputs) {
      Path name =
          Objects.requireNonNullElse(
              input.toAbsolutePath().normalize().getFileName(), Path.of("root"));
      if (Files.isDirectory(input) && isSame(input, folder)) {
        throw new InvalidInputException(
            "the output folder is an input too", "name another, which may lie inside it");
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

  private void add(Path input, Path relative, Set<String> above) {
    if (!Files.isDirectory(input)) {
      Path output = folder.resolve(relative + "." + format.extension);
      Path other = inputByOutput.putIfAbsent(output, input);
      if (other == null) {
        tasks.add(new Task(input, output));
      } else if (!isSame(other, input)) {
        fail("error: " + input + " and " + other + " would both be written to " + output);
      }
    } else if (!isSame(input, folder) && above.add(Location.of(input).identity())) {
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

  /** Returns whether every file could be read. */
  boolean run(ParseJob.Plan plan, int threads) {
    List<Task> open = tasks.stream().filter(task -> !isDone(task)).toList();
    int skipped = tasks.size() - open.size();
    // Many files are shared out among the threads, and a few are each parsed by all of them.
    int workers = open.size() >= 4 * threads ? threads : 1;
    Iterator<Task> unstarted = open.iterator();
    AtomicInteger done = new AtomicInteger();
    try (ProgressDisplay progress = new ProgressDisplay("parsing", console)) {
      OrderedWork.<Task, String>run(
          workers,
          () -> unstarted.hasNext() ? unstarted.next() : null,
          () -> {
            ParseJob job = new ParseJob(plan, threads / workers);
            return task ->
                parse(task, job, () -> progress.report("files", done.get(), open.size()));
          },
          error -> {
            written += error.isEmpty() ? 1 : 0;
            if (!error.isEmpty()) {
              fail(error);
            }
            progress.report("files", done.incrementAndGet(), open.size());
          });
    }
    Map<String, Long> counts = plan.countByStatus();
    console.warn(
        "files: %d written, %d already done, %d failed".formatted(written, skipped, failed));
    StringBuilder summary = new StringBuilder("sentences: ");
    summary.append(counts.values().stream().mapToLong(Long::longValue).sum());
    counts.forEach((status, count) -> summary.append(", " + count + " " + status));
    console.warn(summary);
    return failed == 0;
  }

  private static boolean isDone(Task task) {
    return Files.exists(task.input)
        && Files.isRegularFile(task.output)
        && task.output.toFile().lastModified() >= task.input.toFile().lastModified();
  }

  /** Returns why the input is unreadable, or an empty text. A full disk stops everything. */
  private static String parse(Task task, ParseJob job, Runnable reportProgress) {
    try (AtomicFile output = new AtomicFile(task.output)) {
      job.runFile(
          task.input,
          bytes -> {
            output.write(bytes);
            reportProgress.run();
          });
      output.commit();
      return "";
    } catch (InvalidInputException e) {
      String message = String.valueOf(e.getMessage());
      return message.contains(task.input.toString()) ? message : task.input + ": " + message;
    }
  }
}
