package org.unilr.internal.app.service;

/** Why a request gets no result, with its HTTP status. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final int status;

  Refusal(int status, String why) {
    super(why, null, false, false);
    this.status = status;
  }
}
