package org.unilr.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A running {@code ./unilr parse}, which is timed from outside. */
final class Conversation implements AutoCloseable {
  private static final long WARM_UP_NANOS = 10_000_000_000L;

  private final Process process;
  private final BufferedReader answers;

  Conversation(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    answers = process.inputReader(UTF_8);
  }

  String ask(String sentence) throws IOException {
    send((sentence + "\n").getBytes(UTF_8));
    return requireNonNull(answers.readLine(), "the parser has stopped");
  }

  void warmUp(List<String> sentences) throws IOException {
    ask(sentences.get(0));
    long started = System.nanoTime();
    while (System.nanoTime() - started < WARM_UP_NANOS) {
      millis(sentences);
    }
  }

  /** Sends sentences in one batch, and returns the milliseconds until the last answer. */
  double millis(List<String> sentences) throws IOException {
    byte[] batch = (String.join("\n", sentences) + "\n").getBytes(UTF_8);
    long started = System.nanoTime();
    // Another thread writes, since the answers may fill the pipe first.
    CompletableFuture<Void> sent = CompletableFuture.runAsync(() -> send(batch));
    for (int i = 0; i < sentences.size(); i++) {
      requireNonNull(answers.readLine(), "the parser has stopped");
    }
    double millis = (System.nanoTime() - started) / 1e6;
    sent.join();
    return millis;
  }

  private void send(byte[] bytes) {
    try {
      process.getOutputStream().write(bytes);
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    process.destroy();
  }
}
