package org.unilr.internal.app.service;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/** Lends pipelines, and replaces all of them at once when the files change. */
final class Pipelines implements FileWatch.Follower {

  private final Settings settings;
  private final int count;
  private final Consumer<String> log;
  private Analyzer current;
  private Deque<Pipeline> idle;
  private int lent;
  private int lentOutdated;

  Pipelines(Settings settings, int count, Consumer<String> log) {
    this.settings = settings;
    this.count = count;
    this.log = log;
    idle = load();
    current = idle.element().analyzer();
  }

  private Deque<Pipeline> load() {
    Analyzer analyzer = GrammarStore.analyzer(settings, Progress.SILENT);
    Deque<Pipeline> pipelines = new ArrayDeque<>();
    while (pipelines.size() < count) {
      pipelines.add(new Pipeline(analyzer, settings.with(Setting.CONVERSATION, true)));
    }
    return pipelines;
  }

  /** No more threads may call this at once than there are pipelines. */
  <T> T lend(Function<Pipeline, T> work) {
    Pipeline pipeline = take();
    try {
      return work.apply(pipeline);
    } finally {
      // What it remembers would keep the last forest in memory.
      pipeline.parser().endConversation();
      pipeline.parser().endText();
      giveBack(pipeline);
    }
  }

  private synchronized Pipeline take() {
    lent++;
    return idle.pop();
  }

  private synchronized void giveBack(Pipeline pipeline) {
    lent--;
    if (pipeline.analyzer().equals(current)) {
      idle.push(pipeline);
    } else {
      lentOutdated--;
    }
  }

  synchronized int lent() {
    return lent;
  }

  @Override
  public synchronized boolean isReady() {
    return lentOutdated == 0;
  }

  @Override
  public Runnable prepare() {
    Deque<Pipeline> fresh = load();
    return () -> log.accept(replace(fresh));
  }

  /** Returns a line for the log, where a file that was cut short shows by its rows. */
  private synchronized String replace(Deque<Pipeline> fresh) {
    Analyzer before = current;

    idle = fresh;
    current = fresh.element().analyzer();
    lentOutdated = lent;
    StringBuilder line = new StringBuilder("reloaded the grammar");
    current
        .vocabularies()
        .forEach(
            (name, rows) -> {
              PhraseIndex old = before.vocabularies().getOrDefault(name, rows);
              line.append("; rows of " + name + ": " + rows.size() + ", before " + old.size());
            });
    return line.toString();
  }
}
