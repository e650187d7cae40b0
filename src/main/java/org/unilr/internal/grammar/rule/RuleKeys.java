package org.unilr.internal.grammar.rule;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Values;

/**
 * What a learned grammar calls the rules of its original: the name or else the category, with a
 * checksum of the rule behind it where several share that.
 */
public final class RuleKeys {
  private static final char SEPARATOR = '#';

  private final List<Rule> rules;
  private final Map<String, List<Integer>> rulesByName = new HashMap<>();
  private final Map<String, Integer> ruleByKey = new HashMap<>();

  private final Map<Integer, String> keyByRule = new HashMap<>();

  public RuleKeys(List<Rule> rules) {
    this.rules = rules;
    for (int index = 0; index < rules.size(); index++) {
      if (!rules.get(index).isLexical()) {
        rulesByName.computeIfAbsent(name(rules.get(index)), name -> new ArrayList<>()).add(index);
        // Rules that differ only in their heads, labels or weights have one checksum.
        String checked = longKey(rules.get(index));
        String key = checked;
        for (int twin = 2; ruleByKey.putIfAbsent(key, index) != null; twin++) {
          key = checked + "_" + twin;
        }
        keyByRule.put(index, key);
      }
    }
  }

  public String keyOf(int index) {
    Rule rule = rules.get(index);
    return rulesByName.getOrDefault(name(rule), List.of()).size() == 1
        ? name(rule)
        : requireNonNull(keyByRule.get(index));
  }

  /** Returns the rule with this key or, if it has been edited since, those with its name. */
  public List<Integer> candidates(String key) {
    Integer exact = ruleByKey.get(key);
    return exact != null
        ? List.of(exact)
        : rulesByName.getOrDefault(key.replaceFirst(SEPARATOR + "\\w+$", ""), List.of());
  }

  private static String name(Rule rule) {
    return rule.name().isEmpty() ? rule.mother().name() : rule.name();
  }

  private static String longKey(Rule rule) {
    List<Value> parts = new ArrayList<>();
    rule.categories().forEach(category -> parts.add(category.asValue()));
    rule.meanings().forEach(meaning -> parts.add(meaning.asValue()));
    CRC32 sum = new CRC32();
    sum.update(
        (rule.outline() + PrologPrinter.print(Values.canonical(new Compound("", parts))))
            .getBytes(UTF_8));
    return name(rule) + SEPARATOR + Long.toString(sum.getValue() >>> 2, Character.MAX_RADIX);
  }
}
