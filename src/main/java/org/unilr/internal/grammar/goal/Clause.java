package org.unilr.internal.grammar.goal;

/** A stored term in two parts, whose variables are numbered from 0. Each use takes a copy. */
public record Clause(PrologTerm head, PrologTerm body, int variables) {}
