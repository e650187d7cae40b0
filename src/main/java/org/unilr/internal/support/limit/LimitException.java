package org.unilr.internal.support.limit;

/** The work on one sentence passed a limit. The message names the limit. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final boolean namesRule;
  private final boolean time;

  public LimitException(String limit) {
    this(limit, false, false);
  }

  private LimitException(String message, boolean namesRule, boolean time) {
    super(message, null, false, false);
    this.namesRule = namesRule;
    this.time = time;
  }

  static LimitException ofTime(String limit) {
    return new LimitException(limit, false, true);
  }

  /** Unlike other exceptions, it always has a message. */
  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** Tells whether time ran out, so that no other way is worth trying. */
  public boolean isTime() {
    return time;
  }

  /** Returns the same limit with the rule that was being applied, unless it names one already. */
  public LimitException inRule(String culprit) {
    return namesRule ? this : new LimitException(getMessage() + ", in " + culprit, true, time);
  }
}
