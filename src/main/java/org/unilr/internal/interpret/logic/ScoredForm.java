package org.unilr.internal.interpret.logic;

import org.unilr.internal.interpret.form.ScopedForm;

/** The form of a reading, with the score by which the reading is ranked. */
public record ScoredForm(ScopedForm form, double score) {}
