package org.unilr.internal.grammar.rule;

/** The family of file formats that a grammar was written in. */
public enum Notation {
  UG,
  DCG,
  NLTK
}
