package org.unilr.internal.support.limit;

/** Logs one line if building a grammar's tables keeps its user waiting. */
public final class SlowCompileNotice implements Progress {
  private static final long PATIENCE_NANOS = 2_000_000_000;

  private final String grammar;
  private long started;
  private long latest = System.nanoTime() - 2 * PATIENCE_NANOS;
  private boolean given;

  public SlowCompileNotice(String grammar) {
    this.grammar = grammar;
  }

  @Override
  public synchronized void report(String stage, long done, long total) {
    long now = System.nanoTime();
    // A grammar builds some of its tables much later, with the same listener.
    started = now - latest > PATIENCE_NANOS ? now : started;
    latest = now;
    if (now - started > PATIENCE_NANOS && !given) {
      given = true;
      System.getLogger("org.unilr")
          .log(
              System.Logger.Level.INFO,
              "Building the tables of {0}. They are cached, so later starts are quicker.",
              grammar);
    }
  }
}
