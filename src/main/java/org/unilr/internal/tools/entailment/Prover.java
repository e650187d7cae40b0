package org.unilr.internal.tools.entailment;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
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
  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();
  private static final Semaphore STARTING = new Semaphore(1);

  enum Result {
    PROVED,
    NO_PROOF,
    LIMIT,
    KILLED
  }

  /** An exit status above this tells of a signal. */
  private static final int SIGNALLED = 128;

  static {
    // The prover would go on when this process is terminated.
    Runtime.getRuntime().addShutdownHook(new Thread(Prover::stopAll, "unilr-provers"));
  }

  private static void stopAll() {
    // The lock is never released, so no further one can start.
    STARTING.acquireUninterruptibly();
    RUNNING.forEach(Prover::stop);
  }

  private static void stop(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
    RUNNING.remove(process);
  }

  /**
   * Runs the prover on a problem.
   *
   * @param millis its time limit; 0 is none
   */
  Result prove(String problem, long millis) {
    Process process = start(millis);
    // Sending waits while the prover does not read, and the time limit must cover that.
    Thread sender = new Thread(() -> send(problem, process), "unilr-problem");
    sender.setDaemon(true);
    try {
      sender.start();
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
      if (process.exitValue() > SIGNALLED) {
        return Result.KILLED;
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
      stop(process);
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
    STARTING.acquireUninterruptibly();
    try {
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      RUNNING.add(process);
      return process;
    } catch (IOException e) {
      throw new InvalidInputException(
          "cannot run the prover " + Words.quoted(program),
          "install the package eprover, as with 'apt install eprover', or name its program with"
              + " --prover");
    } finally {
      STARTING.release();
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
