package org.unilr.internal.grammar.rule;

/** What can stand on the right side of a rule. */
public sealed interface Element permits Category, Terminal {}
