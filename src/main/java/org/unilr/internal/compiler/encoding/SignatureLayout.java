package org.unilr.internal.compiler.encoding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.grammar.term.TermView;
import org.unilr.internal.support.collect.Numbering;

/** Gives the bits of a {@link Signature} to the features that tell phrases apart best. */
public final class SignatureLayout {
  private static final int WIDEST_FIELD = 6;

  /** A feature of a category, or a feature of that feature's value. */
  private static final class Field {
    final Numbering<Integer> values = new Numbering<>();
    final Map<String, Field> innerByFeature = new TreeMap<>();
    final Map<Integer, Usage> usageByCategory = new HashMap<>();
    List<Map.Entry<String, Field>> chosenInner = List.of();
    int[] codeByFunctor = new int[0];
    int shift;
    long bits;

    int width() {
      return Math.min(WIDEST_FIELD, Integer.SIZE - Integer.numberOfLeadingZeros(values.size() - 1));
    }

    /** Counts the daughters that test the field in a category where it varies. */
    double worthPerBit() {
      int tests =
          usageByCategory.values().stream()
              .filter(use -> use.values.size() > 1)
              .mapToInt(use -> use.tests)
              .sum();
      return values.size() < 2 ? 0 : (double) tests / width();
    }
  }

  private static final class Usage {
    final Set<Integer> values = new HashSet<>();
    int tests;
  }

  private final Vocabulary vocabulary;
  private final Map<String, Field> fieldByFeature = new TreeMap<>();
  private final long[] fieldBitsByBit = new long[Long.SIZE + 1];
  private final List<Field> chosen = new ArrayList<>();
  private final Map<Integer, Field[]> fieldsByCategory = new HashMap<>();

  SignatureLayout(Vocabulary vocabulary, Collection<Term> rules) {
    this.vocabulary = vocabulary;
    for (Term rule : rules) {
      for (int part = 0; part < rule.arity(Term.ROOT); part++) {
        int address = rule.argument(Term.ROOT, part);
        if (rule.isStructure(address)) {
          survey(
              rule, address, rule.functor(address), part != RuleTerms.MOTHER, fieldByFeature, true);
        }
      }
    }
    choose();
  }

  private void survey(
      Term rule,
      int address,
      int category,
      boolean tests,
      Map<String, Field> fields,
      boolean outer) {
    Layout layout = rule.isStructure(address) ? vocabulary.layout(rule.functor(address)) : null;
    if (layout == null) {
      return;
    }
    if (outer) {
      fieldsByCategory.computeIfAbsent(
          category,
          key ->
              layout.features().stream()
                  .map(name -> fields.computeIfAbsent(name, n -> new Field()))
                  .toArray(Field[]::new));
    }
    for (int slot = 0; slot < layout.features().size(); slot++) {
      int value = rule.argument(address, slot);
      boolean variable = rule.isVariable(value);
      if (variable && rule.resolve(value) == value) {
        continue;
      }
      Field field = fields.computeIfAbsent(layout.features().get(slot), name -> new Field());
      Usage usage = field.usageByCategory.computeIfAbsent(category, key -> new Usage());
      usage.values.add(variable ? -1 : field.values.number(rule.functor(value)));
      usage.tests += tests ? 1 : 0;
      if (outer) {
        survey(rule, value, category, tests, field.innerByFeature, false);
      }
    }
  }

  private void choose() {
    List<Field> candidates = new ArrayList<>(fieldByFeature.values());
    fieldByFeature.values().forEach(field -> candidates.addAll(field.innerByFeature.values()));
    candidates.sort(Comparator.comparingDouble(Field::worthPerBit).reversed());
    int used = 0;
    for (Field field : candidates) {
      if (field.worthPerBit() > 0 && used + field.width() <= Long.SIZE) {
        field.shift = used;
        field.bits = ((1L << field.width()) - 1) << used;
        field.codeByFunctor = new int[Math.max(0, Collections.max(field.values.values())) + 1];
        Arrays.fill(field.codeByFunctor, -1);
        field.values.values().stream()
            .filter(f -> f >= 0)
            .forEach(f -> field.codeByFunctor[f] = field.values.find(f));
        Arrays.fill(fieldBitsByBit, used, used + field.width(), field.bits);
        used += field.width();
        chosen.add(field);
      }
    }
    for (Field field : fieldByFeature.values()) {
      field.chosenInner =
          field.innerByFeature.entrySet().stream()
              .filter(inner -> inner.getValue().bits != 0)
              .toList();
    }
  }

  /** Returns the signature of a category; anything else has the open one. */
  public Signature of(TermView terms, int address) {
    Field[] fields =
        chosen.isEmpty() || !terms.isStructure(address)
            ? null
            : fieldsByCategory.get(terms.functor(address));
    if (fields == null) {
      return Signature.OPEN;
    }
    long[] onesAndZeros = new long[2];
    for (int slot = 0; slot < fields.length; slot++) {
      Field field = fields[slot];
      int value = terms.argument(address, slot);
      mark(field, terms, value, onesAndZeros);
      for (int i = 0; i < field.chosenInner.size(); i++) {
        int inner = innerAddress(terms, value, field.chosenInner.get(i).getKey());
        if (inner >= 0) {
          mark(field.chosenInner.get(i).getValue(), terms, inner, onesAndZeros);
        }
      }
    }
    return new Signature(onesAndZeros[0], onesAndZeros[1]);
  }

  private static void mark(Field field, TermView terms, int value, long[] onesAndZeros) {
    int functor = field.bits == 0 || terms.isVariable(value) ? -1 : terms.functor(value);
    if (functor >= 0 && functor < field.codeByFunctor.length && field.codeByFunctor[functor] >= 0) {
      long code = (long) field.codeByFunctor[functor] << field.shift;
      onesAndZeros[0] |= code & field.bits;
      onesAndZeros[1] |= ~code & field.bits;
    }
  }

  private int innerAddress(TermView terms, int value, String feature) {
    Layout layout = terms.isStructure(value) ? vocabulary.layout(terms.functor(value)) : null;
    int slot = layout == null ? -1 : layout.slotOf(feature);
    return slot < 0 ? -1 : terms.argument(value, slot);
  }

  /**
   * Returns, for each part of a rule's term, the bits that it shares with other parts. Where a rule
   * has several variables for one feature, that with the most uses counts.
   */
  public long[] sharedBits(Term rule) {
    long[] shared = new long[rule.arity(Term.ROOT)];
    Map<Field, Map<Integer, List<Integer>>> partsByVariableByField = new LinkedHashMap<>();
    for (int part = 0; part < shared.length && !chosen.isEmpty(); part++) {
      for (Map.Entry<Field, Integer> use :
          variablesOf(rule, rule.argument(Term.ROOT, part)).entrySet()) {
        partsByVariableByField
            .computeIfAbsent(use.getKey(), field -> new TreeMap<>())
            .computeIfAbsent(use.getValue(), variable -> new ArrayList<>())
            .add(part);
      }
    }
    partsByVariableByField.forEach(
        (field, partsByVariable) -> {
          List<Integer> parts =
              Collections.max(partsByVariable.values(), Comparator.comparingInt(List::size));
          parts.forEach(part -> shared[part] |= parts.size() > 1 ? field.bits : 0);
        });
    return shared;
  }

  /**
   * For a field inside the value of a variable, the address is that of the variable with its bits
   * flipped.
   */
  private Map<Field, Integer> variablesOf(Term rule, int address) {
    Map<Field, Integer> variableByField = new LinkedHashMap<>();
    Field[] fields = rule.isStructure(address) ? fieldsByCategory.get(rule.functor(address)) : null;
    for (int slot = 0; fields != null && slot < fields.length; slot++) {
      int value = rule.resolve(rule.argument(address, slot));
      if (rule.isVariable(value)) {
        variableByField.put(fields[slot], value);
      }
      for (Map.Entry<String, Field> inner : fields[slot].chosenInner) {
        int part = innerAddress(rule, value, inner.getKey());
        if (rule.isVariable(value) || (part >= 0 && rule.isVariable(part))) {
          variableByField.put(inner.getValue(), part >= 0 ? rule.resolve(part) : ~value);
        }
      }
    }
    return variableByField;
  }

  /** Tells whether every signature is open. */
  public boolean isEmpty() {
    return chosen.isEmpty();
  }

  /** Tells whether two signatures clash in one field, or in none. */
  public boolean clashesOnceAtMost(long onesA, long zerosA, long onesB, long zerosB) {
    long clashes = (onesA & zerosB) | (zerosA & onesB);
    return (clashes & ~fieldBitsByBit[Long.numberOfTrailingZeros(clashes)]) == 0;
  }
}
