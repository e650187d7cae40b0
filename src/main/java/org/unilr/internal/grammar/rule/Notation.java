package org.unilr.internal.grammar.rule;

import org.unilr.internal.grammar.value.NltkPrinter;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;

/** The family of file formats that a grammar was written in. */
public enum Notation {
  UG,
  DCG,
  NLTK;

  /** Prints a value in this notation. */
  public String print(Value value) {
    return this == NLTK ? NltkPrinter.print(value) : PrologPrinter.print(value);
  }
}
