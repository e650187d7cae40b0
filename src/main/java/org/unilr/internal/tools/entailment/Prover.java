package org.unilr.internal.tools.entailment;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.text.Words;

/** Runs E on a problem, as a process of its own. */
public record Prover(String program) {
  public static final String USUAL = "eprover";

  private static final Pattern STATUS = Pattern.compile("SZS status (\\w+)");
  private static final int MOST_MEGABYTES = 2048;

  enum Result {
    PROVED,
    NO_PROOF,
    LIMIT
  }

  /** Takes 0 for no limit. */
  Result prove(String problem, long millis) {
    Process process = start(millis);
    AtomicBoolean stopped = new AtomicBoolean();
    CompletableFuture<Boolean> ended = new CompletableFuture<>();
    if (millis > 0) {
      var unused =
          ended
              .completeOnTimeout(false, millis, TimeUnit.MILLISECONDS)
              .thenAccept(
                  inTime -> {
                    stopped.set(!inTime);
                    process.toHandle().destroyForcibly();
                  });
    }
    try {
      String output = exchange(process, problem);
      Matcher status = STATUS.matcher(output);
      if (status.find()) {
        return switch (status.group(1)) {
          case "Theorem", "ContradictoryAxioms", "Unsatisfiable" -> Result.PROVED;
          case "ResourceOut", "Timeout" -> Result.LIMIT;
          default -> Result.NO_PROOF;
        };
      }
      if (stopped.get()) {
        return Result.LIMIT;
      }
      throw new InvalidInputException(
          null,
          "the prover " + Words.quoted(program) + " gave no answer",
          output.lines().findFirst().orElse("--prover must name the program of E"));
    } finally {
      ended.complete(true);
      process.destroyForcibly();
    }
  }

  private Process start(long millis) {
    List<String> command =
        new ArrayList<>(List.of(program, "--auto", "--silent", "--tstp-in", "--memory-limit=" + MOST_MEGABYTES));
    if (millis > 0) {
      // It must end even if this process is killed.
      command.add("--cpu-limit=" + (millis / 1000 + 2));
    }
    try {
      return new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new InvalidInputException(
          null,
          "cannot run the prover " + Words.quoted(program),
          "install the package eprover, as with 'apt install eprover', or name its program with --prover");
    }
  }

  /** A prover that ends early breaks the pipe, and what it has printed tells why. */
  private static String exchange(Process process, String problem) {
    String failure = "";
    try (OutputStream input = process.getOutputStream()) {
      input.write(problem.getBytes(US_ASCII));
    } catch (IOException e) {
      failure = String.valueOf(e.getMessage());
    }
    try {
      return new String(process.getInputStream().readAllBytes(), US_ASCII) + failure;
    } catch (IOException e) {
      return String.valueOf(e.getMessage());
    }
  }
}
