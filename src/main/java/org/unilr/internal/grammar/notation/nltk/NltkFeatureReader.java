package org.unilr.internal.grammar.notation.nltk;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.unilr.internal.grammar.notation.reading.Cursor;
import org.unilr.internal.grammar.rule.Category;
import org.unilr.internal.grammar.value.Functors;
import org.unilr.internal.grammar.value.Value;
import org.unilr.internal.grammar.value.Value.Atom;
import org.unilr.internal.grammar.value.Value.Compound;
import org.unilr.internal.grammar.value.Value.Structure;
import org.unilr.internal.grammar.value.Value.Variable;
import org.unilr.internal.support.text.Words;

/** Reads NLTK's feature structures. */
final class NltkFeatureReader {
  private static final String TYPE = "*type*";
  private static final String FEATURE_HINT = "features look like: NP[NUM=?n, +WH, AGR=[PER=3]]";

  private final Cursor cursor;
  private final Map<String, Variable> variableByTag = new HashMap<>();
  private final Map<String, String> sharedNames = new HashMap<>();
  private int categories;

  private final boolean hasBoxes;

  NltkFeatureReader(Cursor cursor, boolean hasBoxes) {
    this.hasBoxes = hasBoxes;
    this.cursor = cursor;
  }

  Category category() {
    int from = cursor.position();
    variableByTag.clear();
    categories++;
    if (!isNameCharacter(cursor.peek())) {
      throw cursor.expected(
          "the name of a category", "a category starts with its name; words go in quotes");
    }
    Value value = structure();
    if (value instanceof Structure structure && structure.type() instanceof Atom name) {
      return new Category(name.name(), structure.features(), cursor.placeFrom(from));
    }
    throw cursor.errorFrom(from, "this is not a category", FEATURE_HINT);
  }

  private Value structure() {
    cursor.descend();
    Value type = null;
    if (cursor.peek() == '?') {
      type = variable();
    } else if (cursor.peek() != '[') {
      type = Atom.symbol(name());
    }
    Map<String, Value> features = new LinkedHashMap<>();
    if (cursor.take("[")) {
      if (type == null && startsList()) {
        return array();
      }
      bracketed(() -> readFeature(features));
    }
    int end = cursor.position();
    cursor.skipSpace();
    if (cursor.take("/")) {
      cursor.skipSpace();
      features.put(Structure.SLASH, structure());
    } else {
      cursor.moveTo(end);
    }
    Value namedType = features.remove(TYPE);
    cursor.ascend(1);
    return new Structure(namedType != null ? namedType : type, features);
  }

  private String name() {
    String name = cursor.takeWhile(c -> isNameCharacter(c) && !cursor.at("->"));
    if (name.isEmpty()) {
      throw cursor.expected("a name", FEATURE_HINT);
    }
    return shared(name);
  }

  private boolean startsList() {
    int from = cursor.position();
    cursor.skipSpace();
    boolean signed = cursor.take("+") || cursor.take("-");
    boolean numeric = Character.isDigit(cursor.peek());
    boolean named = !cursor.takeWhile(NltkFeatureReader::isFeatureCharacter).isEmpty();
    cursor.skipSpace();
    boolean features =
        named ? (signed && !numeric) || cursor.at("=") || cursor.at("->") : cursor.at("]");
    cursor.moveTo(from);
    return !features;
  }

  private Value array() {
    List<Value> elements = new ArrayList<>();
    bracketed(() -> elements.add(cursor.take("->") ? reference() : value()));
    cursor.ascend(1);
    return new Compound(Functors.ARRAY, elements);
  }

  /** Reads comma-separated items up to the closing bracket. */
  private void bracketed(Runnable item) {
    do {
      cursor.skipSpace();
      if (cursor.peek() != ']') {
        item.run();
      }
      cursor.skipSpace();
    } while (cursor.take(","));
    close("]");
  }

  private void readFeature(Map<String, Value> features) {
    int from = cursor.position();
    Value value = cursor.take("+") ? Atom.TRUE : cursor.take("-") ? Atom.FALSE : null;
    String name = shared(cursor.takeWhile(NltkFeatureReader::isFeatureCharacter));
    if (name.isEmpty()) {
      throw cursor.expected("the name of a feature", FEATURE_HINT);
    }
    if (features.containsKey(name)) {
      throw cursor.errorFrom(from, "feature " + Words.quoted(name) + " is given twice", "keep one");
    }
    cursor.skipSpace();
    if (value == null && cursor.take("->")) {
      value = reference();
    } else if (value == null) {
      if (!cursor.take("=")) {
        throw cursor.expected("'=' and a value for " + Words.quoted(name), FEATURE_HINT);
      }
      cursor.skipSpace();
      value = name.equals(Structure.SLASH) && !cursor.at("False") ? structure() : value();
    }
    features.put(name, value);
  }

  private Value reference() {
    cursor.skipSpace();
    int from = cursor.position();
    String tag = tag();
    Variable variable = variableByTag.get(tag);
    if (variable == null) {
      throw cursor.errorFrom(
          from,
          "this refers to no structure that ends earlier in the category",
          "tag the structure first, as in [A=(1)[NUM=sg], B->(1)]; cycles are not supported");
    }
    return variable;
  }

  /** Reads a reentrance label such as "(1)" and returns its digits, or else an empty text. */
  private String tag() {
    int from = cursor.position();
    String digits = cursor.take("(") ? cursor.takeWhile(Character::isDigit) : "";
    if (digits.isEmpty() || !cursor.take(")")) {
      cursor.moveTo(from);
      return "";
    }
    return digits;
  }

  private Value value() {
    int from = cursor.position();
    String tag = tag();
    cursor.skipSpace();
    if (startsStructure()) {
      Value structure = structure();
      if (tag.isEmpty()) {
        return structure;
      }
      Variable variable = new Variable("(" + tag + ")" + Variable.INSTANCE + categories);
      variableByTag.put(tag, variable);
      return new Compound(Functors.NAMED, variable, structure);
    }
    cursor.moveTo(from);
    return switch (cursor.peek()) {
      case '?' -> variable();
      case '\'', '"' -> string(false);
      case '<' -> new NltkLogicReader(cursor, hasBoxes).read();
      case '{' -> sequence("}", Functors.SET, Functors.UNION);
      case '(' -> sequence(")", Functors.TUPLE, Functors.CONCATENATION);
      default -> atom();
    };
  }

  private boolean startsStructure() {
    int from = cursor.position();
    cursor.take("?");
    while (isNameCharacter(cursor.peek())) {
      cursor.next();
    }
    boolean starts = cursor.peek() == '[';
    cursor.moveTo(from);
    return starts;
  }

  private Variable variable() {
    cursor.next();
    return new Variable(shared("?" + name()));
  }

  private Value atom() {
    String sign = cursor.take("-") ? "-" : "";
    String name = cursor.takeWhile(Cursor::isWordCharacter);
    if (!name.isEmpty()
        && Character.isDigit(name.charAt(0))
        && name.chars().allMatch(c -> c >= '0' && c <= '9')) {
      String digits = name.startsWith("0") ? name.replaceFirst("^0+(?=.)", "") : name;
      return new Atom(Value.Kind.NUMBER, digits.equals("0") ? digits : sign + digits);
    }
    if (name.isEmpty() || !sign.isEmpty()) {
      throw cursor.expected(
          "a value", "a value is a name, a number, 'text', ?variable, [...] or <logic>");
    }
    if ((cursor.peek() == '\'' || cursor.peek() == '"') && name.matches("[uU]?[rR]?")) {
      return string(name.endsWith("r") || name.endsWith("R"));
    }
    boolean reserved = name.equals("True") || name.equals("False") || name.equals("None");
    return new Atom(reserved ? Value.Kind.RESERVED : Value.Kind.SYMBOL, shared(name));
  }

  private Value string(boolean raw) {
    int from = cursor.position();
    String quote = Character.toString(cursor.peek());
    String closer = cursor.at(quote.repeat(3)) ? quote.repeat(3) : quote;
    cursor.take(closer);
    StringBuilder text = new StringBuilder();
    while (!cursor.take(closer)) {
      int character = cursor.next();
      if (character == Cursor.END) {
        throw cursor.errorFrom(from, "this text has no closing quote", "close it with " + closer);
      }
      if (character == '\\' && cursor.peek() != Cursor.END) {
        text.append(raw ? "\\" + Character.toString(cursor.next()) : PythonEscapes.read(cursor));
      } else {
        text.appendCodePoint(character);
      }
    }
    return Atom.symbol(Words.composed(text.toString()));
  }

  private Value sequence(String closer, String plain, String joined) {
    cursor.descend();
    cursor.next();
    cursor.skipSpace();
    List<Value> elements = new ArrayList<>();
    boolean joins = false;
    boolean more = !cursor.take("/");
    cursor.skipSpace();
    while (more && !cursor.at(closer)) {
      elements.add(value());
      cursor.skipSpace();
      joins |= cursor.at("+");
      more = cursor.take("+") || cursor.take(",");
      cursor.skipSpace();
    }
    close(closer);
    cursor.ascend(1);
    return new Compound(joins ? joined : plain, elements);
  }

  private void close(String closer) {
    if (!cursor.take(closer)) {
      throw cursor.expected(
          "',' or '" + closer + "'", "a value with spaces or signs goes in quotes");
    }
  }

  /** A large grammar repeats a few names a hundred thousand times. */
  private String shared(String name) {
    return sharedNames.computeIfAbsent(name, Function.identity());
  }

  private static boolean isNameCharacter(int character) {
    return character == '-' || Cursor.isWordCharacter(character);
  }

  private static boolean isFeatureCharacter(int character) {
    return character != Cursor.END
        && !Words.isSpace(character)
        && "()<>\"'-=[],".indexOf(character) < 0;
  }
}
