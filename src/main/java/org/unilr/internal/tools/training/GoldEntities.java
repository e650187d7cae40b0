package org.unilr.internal.tools.training;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.unilr.internal.grammar.value.Span;
import org.unilr.internal.interpret.facts.FoundFact;
import org.unilr.internal.parser.forest.Dependencies;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.tools.conllu.ConlluLine;
import org.unilr.internal.tools.conllu.ConlluSentence;

/** The coreference of one document in CoNLL-U, as the {@code Entity} of its last column has it. */
final class GoldEntities {
  /** A mention, by its offsets in the document's text. */
  private record Mention(int begin, int end, int head, String entity) {}

  private static final Pattern BRACKET = Pattern.compile("\\((\\w+)[^()]*(\\))?|(\\w+)\\)");
  private static final Pattern COLUMN = Pattern.compile("Entity=([^|]*)");

  private final Map<Integer, List<Mention>> mentionsBySentence = new HashMap<>();

  /**
   * Notes the mentions of a sentence.
   *
   * @param number any that tells the sentence from the document's others
   */
  void add(int number, ConlluSentence sentence, List<InputWord> tokens) {
    List<Mention> mentions = mentionsBySentence.computeIfAbsent(number, key -> new ArrayList<>());
    Map<String, Deque<Integer>> open = new HashMap<>();
    List<Dependencies.Arc> arcs = sentence.arcs();
    List<ConlluLine> words = sentence.words();
    for (int word = 0; word < words.size(); word++) {
      Matcher column = COLUMN.matcher(words.get(word).misc());
      for (Matcher bracket = BRACKET.matcher(column.find() ? column.group(1) : "");
          bracket.find(); ) {
        String entity = bracket.group(bracket.group(1) != null ? 1 : 3);
        Deque<Integer> starts = open.computeIfAbsent(entity, key -> new ArrayDeque<>());
        if (bracket.group(1) != null) {
          starts.push(word);
        }
        if (bracket.group().endsWith(")") && !starts.isEmpty()) {
          Span span = new Span(starts.pop(), word + 1);
          int head =
              IntStream.range(span.start(), span.end())
                  .filter(at -> !span.contains(arcs.get(at).head()))
                  .findFirst()
                  .orElse(word);
          mentions.add(
              new Mention(
                  tokens.get(span.start()).begin(),
                  tokens.get(word).end(),
                  tokens.get(head).begin(),
                  entity));
        }
      }
    }
  }

  /** Returns the entity of the shortest mention that holds some words and has its head in them. */
  Optional<String> of(int sentence, FoundFact.Referent words) {
    return mentionsBySentence.getOrDefault(sentence, List.of()).stream()
        .filter(
            it ->
                it.begin <= words.begin()
                    && words.end() <= it.end
                    && words.begin() <= it.head
                    && it.head < words.end())
        .min(Comparator.comparingInt(it -> it.end - it.begin))
        .map(Mention::entity);
  }
}
