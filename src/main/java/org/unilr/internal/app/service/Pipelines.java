package org.unilr.internal.app.service;

import java.lang.invoke.MethodHandles;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Function;
import org.dkpro.core.api.resources.ResourceUtils;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.vocabulary.PhraseIndex;

/** Lends pipelines, and replaces all of them at once when the files change. */
final class Pipelines implements FileWatch.Follower {
  /** One pipeline, with the analyzer that it was made for. */
  record Worker(Analyzer analyzer, Pipeline pipeline) {}

  private final Settings settings;
  private final int count;
  private final Consumer<String> log;
  private Analyzer current;
  private Deque<Worker> idle;
  private int lent;
  private int lentOutdated;

  Pipelines(Settings settings, int count, Consumer<String> log) {
    this.settings = settings;
    this.count = count;
    this.log = log;
    loadDkPro();
    idle = load();
    current = idle.element().analyzer;
  }

  /** This class adds a shutdown hook when it is loaded, which fails once a stop has begun. */
  private static void loadDkPro() {
    try {
      MethodHandles.lookup().ensureInitialized(ResourceUtils.class);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }

  private Deque<Worker> load() {
    Analyzer analyzer = GrammarStore.analyzer(settings, Progress.SILENT);
    Deque<Worker> workers = new ArrayDeque<>();
    try {
      while (workers.size() < count) {
        workers.add(
            new Worker(
                analyzer, new Pipeline(analyzer, settings.with(Setting.ACROSS_DOCUMENTS, true))));
      }
      return workers;
    } finally {
      if (workers.size() < count) {
        destroy(workers);
      }
    }
  }

  private static void destroy(Deque<Worker> workers) {
    workers.forEach(worker -> worker.pipeline.destroy());
  }

  /** No more threads may call this at once than there are pipelines. */
  <T> T lend(Function<Worker, T> work) {
    Worker worker = take();
    try {
      return work.apply(worker);
    } finally {
      giveBack(worker);
    }
  }

  private synchronized Worker take() {
    lent++;
    return idle.pop();
  }

  private synchronized void giveBack(Worker worker) {
    lent--;
    if (worker.analyzer.equals(current)) {
      idle.push(worker);
    } else {
      worker.pipeline.destroy();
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
  public FileWatch.Change prepare() {
    Deque<Worker> fresh = load();
    return new FileWatch.Change(() -> log.accept(replace(fresh)), () -> destroy(fresh));
  }

  /** Returns a line for the log, where a file that was cut short shows by its rows. */
  private synchronized String replace(Deque<Worker> fresh) {
    Analyzer before = current;
    destroy(idle);
    idle = fresh;
    current = fresh.element().analyzer;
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
