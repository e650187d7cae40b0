package org.unilr.internal.interpret.mentions;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.interpret.facts.FoundFact;

/**
 * An earlier mention, with all that reference needs of it. It holds nothing of its parse.
 *
 * @param sentence counts from the start of the text
 * @param own its own words: its name, or the phrase without what follows the noun
 * @param entity what it stands for; null for a pronoun whose referent is not known
 * @param entitySentence the sentence of that entity's words
 * @param certainty the probability that it stands for that
 * @param pronouns those that can stand for it
 * @param form a pronoun, the type of a name, or a determiner
 * @param traits what the model knows it by, such as its role
 * @param nouns the nouns that have described its entity
 * @param count how many mentions its entity has had
 */
public record Antecedent(
    int sentence,
    FoundFact.Referent own,
    @Nullable Entity entity,
    int entitySentence,
    double certainty,
    Set<String> pronouns,
    String form,
    String role,
    List<String> traits,
    Set<String> nouns,
    int count) {}
