package org.unilr.internal.engine.reading;

import java.util.List;
import org.unilr.internal.parser.forest.Dependencies;

/** A sentence from which a context model can learn: a form, a tag and an arc for each word. */
public record TrainingSentence(
    List<String> forms, List<String> tags, List<Dependencies.Arc> arcs) {}
