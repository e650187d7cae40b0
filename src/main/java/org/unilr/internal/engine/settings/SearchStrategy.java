package org.unilr.internal.engine.settings;

/** The ways to search for parses. */
public enum SearchStrategy {
  GLR,
  BACKTRACK
}
