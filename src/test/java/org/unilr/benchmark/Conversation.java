package org.unilr.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;

/** A running {@code ./unilr parse}, which is asked a line at a time and timed from outside. */
final class Conversation implements AutoCloseable {
  private static final long WARM_UP_NANOS = 10_000_000_000L;

  private final Process process;
  private final BufferedReader answers;

  Conversation(List<String> command) throws IOException {
    process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    answers = process.inputReader(UTF_8);
  }

  String ask(String sentence) throws IOException {
    process.getOutputStream().write((sentence + "\n").getBytes(UTF_8));
    process.getOutputStream().flush();
    return requireNonNull(answers.readLine(), "the parser has stopped");
  }

  void warmUp(List<String> sentences) throws IOException {
    ask(sentences.get(0));
    long started = System.nanoTime();
    for (int i = 0; System.nanoTime() - started < WARM_UP_NANOS; i++) {
      ask(sentences.get(i % sentences.size()));
    }
  }

  /** Returns the milliseconds that the answers to all these sentences take. */
  double millis(List<String> sentences) throws IOException {
    long started = System.nanoTime();
    for (String sentence : sentences) {
      ask(sentence);
    }
    return (System.nanoTime() - started) / 1e6;
  }

  @Override
  public void close() {
    process.destroy();
  }
}
