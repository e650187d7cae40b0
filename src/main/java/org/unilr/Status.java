package org.unilr;

/** What came of a sentence. */
public enum Status {
  /** It has a parse. */
  PARSED("parsed"),
  /** The grammar does not admit it. */
  NO_PARSE("no-parse"),
  /** It has no parse, and its readings are covers by phrases. */
  FRAGMENTS("fragments"),
  /** The work passed a limit, so it is not known whether it has a parse. */
  LIMIT("limit");

  private final String text;

  Status(String text) {
    this.text = text;
  }

  /** Returns the status as the CAS and the command line spell it. */
  @Override
  public String toString() {
    return text;
  }
}
