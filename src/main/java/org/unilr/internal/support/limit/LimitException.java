package org.unilr.internal.support.limit;

/** The work on one sentence passed a limit. The message names the limit. */
public final class LimitException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String limit;
  private final String rule;
  private final boolean time;

  public LimitException(String limit) {
    this(limit, "", false);
  }

  private LimitException(String limit, String rule, boolean time) {
    super(null, null, false, false);
    this.limit = limit;
    this.rule = rule;
    this.time = time;
  }

  static LimitException ofTime(String limit) {
    return new LimitException(limit, "", true);
  }

  /** Tells whether time ran out, so that no other way is worth trying. */
  public boolean isTime() {
    return time;
  }

  /** Returns the same limit with the rule that was being applied, unless it names one already. */
  public LimitException inRule(String culprit) {
    return rule.isEmpty() ? new LimitException(limit, culprit, time) : this;
  }

  @Override
  public String getMessage() {
    return rule.isEmpty() ? limit : limit + ", in " + rule;
  }
}
