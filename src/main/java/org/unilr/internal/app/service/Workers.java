package org.unilr.internal.app.service;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.parser.engine.Analyzer;
import org.unilr.internal.parser.engine.GrammarStore;
import org.unilr.internal.parser.settings.Settings;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.limit.Progress;

/**
 * A few pipelines, and a short queue for them. They follow the grammar's and the vocabularies'
 * files.
 */
final class Workers {

  private static final int LONGEST_WAIT_SECONDS = 10;
  private static final long CHECK_NANOS = 2_000_000_000;

  /** One pipeline, with the analyzer that it was made for. */
  record Worker(Analyzer analyzer, Pipeline pipeline) {}

  private final Settings settings;
  private final BlockingQueue<Worker> idle;
  private final Semaphore places;
  private final AtomicLong checked = new AtomicLong(System.nanoTime());
  private volatile Analyzer current;

  Workers(Settings settings, int count, int mostWaiting) {
    this.settings = settings;
    current = GrammarStore.analyzer(settings, Progress.SILENT);
    idle = new ArrayBlockingQueue<>(count, true);
    places = new Semaphore(count + mostWaiting);
    for (int i = 0; i < count; i++) {
      idle.add(new Worker(current, new Pipeline(current, settings)));
    }
  }

  /**
   * Does some work as soon as a pipeline is free, or refuses it if too many requests wait already.
   */
  <T> T run(Function<Worker, T> work) throws InterruptedException {
    if (!places.tryAcquire()) {
      throw new Refusal(503, "too many requests are waiting; try again");
    }
    try {
      Worker worker = idle.poll(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
      if (worker == null) {
        throw new Refusal(503, "the server is busy; try again");
      }
      try {
        worker = upToDate(worker);
        return work.apply(worker);
      } finally {
        idle.add(worker);
      }
    } finally {
      places.release();
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private Worker upToDate(Worker worker) {
    long last = checked.get();
    try {
      if (System.nanoTime() - last > CHECK_NANOS
          && checked.compareAndSet(last, System.nanoTime())) {
        Analyzer loaded = GrammarStore.analyzer(settings, Progress.SILENT);
        current = loaded.hasSameFiles(current) ? current : loaded;
      }
      Analyzer wanted = current;
      if (worker.analyzer == wanted) {
        return worker;
      }
      // UIMA's start-up is not safe on several threads at once.
      synchronized (this) {
        return new Worker(wanted, new Pipeline(wanted, settings));
      }
    } catch (InvalidInputException | IllegalStateException e) {
      System.getLogger(Workers.class.getName())
          .log(System.Logger.Level.WARNING, "keeping the last good grammar: {0}", e.getMessage());
      return worker;
    }
  }
}
