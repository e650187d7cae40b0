package org.unilr.internal.app.service;

/** Why a request gets no result, with its HTTP status. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final int status;

  public Refusal(int status, String why) {
    super(why, null, false, false);
    this.status = status;
  }
}
