package org.unilr.internal.parser.settings;

/** The ways to search for parses. */
public enum SearchStrategy {
  GLR,
  BACKTRACK
}
