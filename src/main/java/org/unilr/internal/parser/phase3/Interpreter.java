package org.unilr.internal.parser.phase3;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.compiler.encoding.Decoder;
import org.unilr.internal.compiler.encoding.EncodedGrammar;
import org.unilr.internal.compiler.encoding.Layout;
import org.unilr.internal.grammar.rule.FragmentGrammar;
import org.unilr.internal.grammar.rule.Notation;
import org.unilr.internal.grammar.rule.Rule;
import org.unilr.internal.grammar.value.NltkEvaluator;
import org.unilr.internal.grammar.value.Reducer;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.parser.forest.Derivation;
import org.unilr.internal.support.collect.LazyArray;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.LimitException;
import org.unilr.internal.support.text.InputWord;

/** Gives derivations their meanings, in the way that the grammar's notation has for that. */
public final class Interpreter {
  private static final String NLTK_FEATURE = "SEM";
  private static final int START_NODE = 1;

  /** The meanings of one derivation, found one by one. */
  public interface Meanings {
    /** Moves on to the next meaning, and tells whether there is one. */
    boolean advance();

    /** Returns the current meaning, or null if the grammar gives none. */
    @Nullable Value current();

    /** Returns the last semantic rule that did not apply. */
    default @Nullable FailedMeaning lastFailed() {
      return null;
    }
  }

  private final EncodedGrammar grammar;
  private final boolean hasSemanticRules;
  private final @Nullable String meaningFeature;
  private final boolean meansStartTerm;
  private final boolean isCover;
  private final CategoryTexts categoryTexts = new CategoryTexts();
  private final LazyArray<Optional<PlainMeaning>> plainByRule;

  public Interpreter(EncodedGrammar grammar) {
    this.grammar = grammar;
    List<Rule> rules = grammar.grammar().rules();
    plainByRule = new LazyArray<>(rules.size(), rule -> PlainMeaning.of(rules.get(rule)));
    Notation notation = grammar.grammar().notation();
    hasSemanticRules = grammar.grammar().hasSemanticRules();
    isCover = FragmentGrammar.isCover(grammar.grammar());
    List<Layout> starts =
        (isCover ? rules.stream().map(Rule::mother) : Stream.of(grammar.grammar().start()))
            .map(category -> grammar.vocabulary().categoryLayout(category.name()))
            .toList();
    meaningFeature =
        notation == Notation.NLTK
            ? Stream.of(NLTK_FEATURE, "sem")
                .filter(name -> starts.stream().anyMatch(start -> start.slotOf(name) >= 0))
                .findFirst()
                .orElse(null)
            : null;
    meansStartTerm =
        notation == Notation.DCG && starts.stream().anyMatch(start -> !start.features().isEmpty());
  }

  public Meanings meanings(Derivation root, List<InputWord> words, int mostDepth, Budget budget) {
    if (!hasSemanticRules) {
      return once(
          meaningFeature != null || meansStartTerm
              ? builtValue(new Instantiation(grammar, root, words, mostDepth), budget)
              : null);
    }
    Instantiation parse = new Instantiation(grammar, root, words, mostDepth);
    Composer composer = new Composer(parse, plainByRule, false, budget);
    return new Meanings() {
      @Override
      public boolean advance() {
        return composer.advance();
      }

      @Override
      public Value current() {
        try {
          return composer.meaning();
        } catch (LimitException e) {
          throw blamed(e, root, part -> reduceAlone(parse.alone(part), budget));
        }
      }

      @Override
      public @Nullable FailedMeaning lastFailed() {
        return composer.lastFailed();
      }
    };
  }

  /** Tells whether a phrase could have a meaning in some context. */
  public boolean isViable(Derivation phrase, List<InputWord> words, int mostDepth, Budget budget) {
    Instantiation parse = new Instantiation(grammar, phrase, words, mostDepth);
    return new Composer(parse, plainByRule, true, budget).advance();
  }

  private void reduceAlone(Instantiation phrase, Budget budget) {
    Composer composer = new Composer(phrase, plainByRule, true, budget);
    if (composer.advance()) {
      composer.meaning();
    }
  }

  /** Returns what the rules built in a feature, or in the arguments, of the start category. */
  private @Nullable Value builtValue(Instantiation parse, Budget budget) {
    if (!isCover) {
      return builtValue(parse, START_NODE, budget);
    }
    List<Value> pieces = new ArrayList<>();
    for (int node = 0; node < parse.size(); node++) {
      if (!parse.derivation(node).isWord()
          && parse.rule(node).mother().name().equals(FragmentGrammar.PIECE)
          && parse.daughters(node).length > 0) {
        Optional.ofNullable(builtValue(parse, node + 1, budget)).ifPresent(pieces::add);
      }
    }
    return pieces.isEmpty() ? null : new Compound(FragmentGrammar.MEANING, pieces);
  }

  private @Nullable Value builtValue(Instantiation parse, int node, Budget budget) {
    if (meaningFeature == null) {
      Structure start = (Structure) parse.category(node);
      Map<Integer, Value> arguments = new TreeMap<>();
      start
          .features()
          .forEach((position, value) -> arguments.put(Integer.valueOf(position), value));
      String label = grammar.grammar().labelOf(parse.rule(node));
      return arguments.isEmpty()
          ? Atom.symbol(label)
          : new Compound(label, List.copyOf(arguments.values()));
    }
    try {
      Value built = parse.feature(node, meaningFeature);
      return built == null ? null : evaluated(built, parse.mostDepth, budget);
    } catch (LimitException e) {
      throw blamed(
          e,
          parse.derivation(node - 1),
          part -> evaluated(parse.alone(part).category(0), parse.mostDepth, budget));
    }
  }

  private Value evaluated(Value value, int mostDepth, Budget budget) {
    Value shown = Decoder.withoutUnconstrained(value);
    return grammar.grammar().notation() == Notation.NLTK
        ? NltkEvaluator.forDisplay(shown, new Reducer(budget, mostDepth))
        : shown;
  }

  /** Writes a phrase's category with its features, in the grammar's notation. */
  public String describe(Instantiation parse, int node, int mostDepth, Budget budget) {
    return categoryTexts.get(
        parse,
        node,
        () -> grammar.grammar().print(evaluated(parse.category(node), mostDepth, budget)));
  }

  /** Names the rule of a smallest phrase whose meaning does not reduce on its own. */
  private LimitException blamed(
      LimitException limit, Derivation root, Consumer<Derivation> reduce) {
    Derivation culprit = root.daughters().get(0);
    for (int i = 0; i < culprit.daughters().size(); i++) {
      Derivation daughter = culprit.daughters().get(i);
      try {
        if (!daughter.isWord()) {
          reduce.accept(daughter);
        }
      } catch (LimitException e) {
        if (e.isTime()) {
          break;
        }
        culprit = daughter;
        i = -1;
      }
    }
    return limit.inRule(grammar.grammar().rule(culprit.rule()).describe());
  }

  private static Meanings once(@Nullable Value meaning) {
    return new Meanings() {
      private boolean given;

      @Override
      public boolean advance() {
        boolean first = !given;
        given = true;
        return first;
      }

      @Override
      public @Nullable Value current() {
        return meaning;
      }
    };
  }
}
