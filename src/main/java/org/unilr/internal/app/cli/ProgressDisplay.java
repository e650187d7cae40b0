package org.unilr.internal.app.cli;

import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.support.limit.Progress;

/** Shows a bar on a terminal once a job has taken more than a moment. */
final class ProgressDisplay implements Progress, AutoCloseable {
  private static final long PATIENCE_NANOS = 500_000_000;

  private final long started = System.nanoTime();
  private @Nullable ProgressBar bar;

  private final String task;
  private boolean shown;

  ProgressDisplay(String task, Console console) {
    this.task = task;
    shown = console.isTerminal();
  }

  @Override
  public synchronized void report(String stage, long done, long total) {
    if (shown && bar == null && System.nanoTime() - started > PATIENCE_NANOS) {
      bar =
          new ProgressBarBuilder()
              .setTaskName(task)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(100)
              .setMaxRenderedLength(78)
              .hideEta()
              .clearDisplayOnFinish()
              .build();
    }
    if (bar != null) {
      bar.setExtraMessage(stage).maxHint(total).stepTo(done);
    }
  }

  @Override
  public synchronized void close() {
    // A grammar compiles its cover later, with the same listener.
    shown = false;
    if (bar != null) {
      bar.close();
      bar = null;
    }
  }
}
