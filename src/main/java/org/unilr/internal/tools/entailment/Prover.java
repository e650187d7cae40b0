package org.unilr.internal.tools.entailment;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.FileErrors;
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

  /**
   * Runs the prover on a problem.
   *
   * @param millis its time limit; 0 is none
   */
  Result prove(String problem, long millis) {
    Process process = start(millis);
    try {
      send(problem, process);
      // Silenced, it prints a few lines, which its pipe can hold.
      if (!process.waitFor(millis > 0 ? millis : Long.MAX_VALUE, TimeUnit.MILLISECONDS)) {
        return Result.LIMIT;
      }
      String output = new String(process.getInputStream().readAllBytes(), US_ASCII);
      Matcher status = STATUS.matcher(output);
      if (status.find()) {
        return switch (status.group(1)) {
          case "Theorem", "ContradictoryAxioms", "Unsatisfiable" -> Result.PROVED;
          case "ResourceOut", "Timeout" -> Result.LIMIT;
          default -> Result.NO_PROOF;
        };
      }
      throw new InvalidInputException(
          "the prover " + Words.quoted(program) + " gave no answer",
          output.lines().findFirst().orElse("--prover must name the program of E"));
    } catch (IOException e) {
      throw FileErrors.unreadable("the prover's answer", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Result.LIMIT;
    } finally {
      process.destroyForcibly();
    }
  }

  private Process start(long millis) {
    List<String> command =
        new ArrayList<>(
            List.of(
                program, "--auto", "--silent", "--tstp-in", "--memory-limit=" + MOST_MEGABYTES));
    if (millis > 0) {
      // It must end even if this process is killed.
      command.add("--cpu-limit=" + (millis / 1000 + 2));
    }
    try {
      return new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot run the prover " + Words.quoted(program),
          "install the package eprover, as with 'apt install eprover', or name its program with"
              + " --prover");
    }
  }

  private static void send(String problem, Process process) {
    try (OutputStream input = process.getOutputStream()) {
      input.write(problem.getBytes(US_ASCII));
    } catch (IOException e) {
      // It has ended early, and what it has printed tells why.
      return;
    }
  }
}
