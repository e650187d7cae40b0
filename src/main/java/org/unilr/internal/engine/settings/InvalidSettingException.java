package org.unilr.internal.engine.settings;

/** A setting does not exist, or cannot have some value. */
public final class InvalidSettingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final String problem;

  InvalidSettingException(String name, String problem) {
    super(name + " " + problem);
    this.problem = problem;
  }

  /** Returns the message without the setting's name, for callers that know it by another. */
  public String problem() {
    return problem;
  }
}
