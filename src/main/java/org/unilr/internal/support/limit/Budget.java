package org.unilr.internal.support.limit;

/** What is left of one sentence's limits. */
public final class Budget {
  private static final int STEPS_BETWEEN_CLOCK_READS = 2048;

  private final Limits limits;
  private long started = System.nanoTime();
  private int stepsToClockRead = STEPS_BETWEEN_CLOCK_READS;
  private long room;
  private long mostRoom;
  private long spent;
  private long memoRoom;
  private boolean interruptible = true;

  public Budget(Limits limits) {
    this.limits = limits;
    mostRoom = limits.forestSize();
    room = mostRoom;
  }

  /** Makes a budget for work whose result is kept, and so must not be cut short by an interrupt. */
  public static Budget uninterruptible(Limits limits) {
    Budget budget = new Budget(limits);
    budget.interruptible = false;
    return budget;
  }

  /** Returns a budget on the same clock, for a step that may take only so many forest entries. */
  public Budget narrowed(int forestSize) {
    Budget narrow = new Budget(limits.withForestSize(Math.min(limits.forestSize(), forestSize)));
    narrow.memoRoom = memoRoom;
    narrow.started = started;
    narrow.interruptible = interruptible;
    return narrow;
  }

  /**
   * Returns a budget as {@link #narrowed} does, but new terms of the memo are not charged. Their
   * number depends on earlier sentences, and what the search finds must not.
   */
  public Budget forSearch(int forestSize) {
    Budget search = narrowed(forestSize);
    search.memoRoom = limits.forestSize();
    return search;
  }

  /** Stops the work if the thread has been interrupted, and leaves it interrupted. */
  public void checkInterrupt() {
    if (interruptible && Thread.currentThread().isInterrupted()) {
      throw LimitException.ofTime("the thread was interrupted");
    }
  }

  public Limits limits() {
    return limits;
  }

  /** Notes a small step of work. */
  public void tick() {
    if (--stepsToClockRead < 0) {
      checkTime();
    }
  }

  /** Notes a step that holds on to memory, measured in forest entries of some 16 bytes. */
  public void allocate(int entries) {
    room -= entries;
    spent += entries;
    stepsToClockRead -= entries;
    if ((room | stepsToClockRead) < 0) {
      checkRoom();
      checkTime();
    }
  }

  /** Notes a term that a memo will keep. How many are new depends on the sentences before. */
  public void remember(int entries) {
    memoRoom -= entries;
    allocate(memoRoom < 0 ? entries : 0);
  }

  /** Returns how many entries all the forests so far have had. */
  public long spent() {
    return spent;
  }

  /** Checks that so many entries, which are held outside the current forest, fit the limit. */
  public void require(long entries) {
    if (entries > limits.forestSize()) {
      mostRoom = limits.forestSize();
      room = -1;
      checkRoom();
    }
  }

  public void checkLength(int tokens) {
    if (tokens > limits.tokens()) {
      throw new LimitException(
          "the sentence has "
              + tokens
              + " tokens, and the limit is "
              + limits.tokens()
              + " (maxSentenceLength)");
    }
  }

  /** Starts a new forest. The clock runs on. */
  public void startForest() {
    room = mostRoom;
  }

  /**
   * Starts a new forest, and lets this and later ones have only so many entries. Below the usual
   * limit, new terms of the memo are counted apart, so that earlier sentences make no difference.
   */
  public void startForests(long mostEntries) {
    mostRoom = Math.min(limits.forestSize(), mostEntries);
    memoRoom = mostRoom < limits.forestSize() ? limits.forestSize() : 0;
    startForest();
  }

  /** Starts afresh, for more work on the same sentence. */
  public void renew() {
    started = System.nanoTime();
    startForests(limits.forestSize());
  }

  private void checkRoom() {
    if (room < 0) {
      throw new LimitException(
          "the forest passed "
              + mostRoom
              + " entries"
              + (mostRoom < limits.forestSize() ? ", its share under pruning" : "")
              + " (maxForestSize)");
    }
  }

  private void checkTime() {
    stepsToClockRead = STEPS_BETWEEN_CLOCK_READS;
    checkInterrupt();
    if (limits.millis() != Limits.NONE
        && (System.nanoTime() - started) / 1_000_000 >= limits.millis()) {
      throw LimitException.ofTime("parsing passed " + limits.millis() + " ms (maxTime)");
    }
  }
}
