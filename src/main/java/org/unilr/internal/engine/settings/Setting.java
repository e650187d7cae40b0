package org.unilr.internal.engine.settings;

import java.io.Serializable;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.unilr.internal.compiler.table.TableKind;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.text.Spelling;
import org.unilr.internal.support.text.Words;

/**
 * One option, with its type, its default and its valid values. Its name is the engine parameter's.
 */
public final class Setting<T extends Serializable> {
  private static final Map<String, Setting<?>> BY_NAME = new LinkedHashMap<>();

  public static final Setting<String> GRAMMAR = text("modelLocation", "english");

  /** Empty for the grammar's own start category. */
  public static final Setting<String> START = text("startCategory", "");

  /** Empty for the grammar's own model. */
  public static final Setting<String> RANKING_MODEL = text("rankingModelLocation", "");

  public static final Setting<TableKind> TABLE = choice("table", TableKind.LALR);
  public static final Setting<SearchStrategy> STRATEGY = choice("strategy", SearchStrategy.GLR);
  public static final Setting<Boolean> STOP_AT_FIRST = flag("stopAtFirstReading", false);
  public static final Setting<Boolean> FALLBACK = flag("fallback", false);
  public static final Setting<Boolean> FRAGMENTS = flag("fragments", false);
  public static final Setting<Boolean> PRUNING = flag("pruning", true);
  public static final Setting<Boolean> USE_DEPENDENCIES = flag("useDependencies", false);
  public static final Setting<Boolean> TOLERANT = flag("tolerant", false);

  /** The reference time, or empty for the clock's. */
  public static final Setting<String> NOW =
      define(
          "now",
          "",
          value -> {
            String text =
                typed(
                    "now",
                    value instanceof Temporal ? value.toString() : value,
                    String.class,
                    "a string");
            if (!text.isEmpty()) {
              time("now", text);
            }
            return text;
          });

  public static final Setting<Preference> PREFER = choice("prefer", Preference.FUTURE);
  public static final Setting<DateOrder> DATE_ORDER = choice("dateOrder", DateOrder.AUTO);

  /** Each is {@code NAME=FILE}. */
  public static final Setting<String[]> VOCABULARIES =
      define("vocabularies", new String[0], Setting::vocabularies);

  public static final Setting<Integer> MAX_LENGTH =
      limit("maxSentenceLength", Limits.DEFAULT_TOKENS);
  public static final Setting<Integer> MAX_TIME = limit("maxTime", Limits.DEFAULT_MILLIS);
  public static final Setting<Integer> MAX_FOREST =
      limit("maxForestSize", Limits.DEFAULT_FOREST_SIZE);
  public static final Setting<Integer> MAX_DEPTH =
      number("maxTermDepth", Limits.DEFAULT_TERM_DEPTH, 1, Limits.DEEPEST_TERM);

  // The rest is about reading and writing a CAS.
  public static final Setting<Integer> MAX_READINGS =
      number("maxReadings", 1, 0, Integer.MAX_VALUE);
  public static final Setting<Integer> THREADS =
      number("numThreads", 1, Integer.MIN_VALUE, Integer.MAX_VALUE);
  public static final Setting<String> LANGUAGE = text("language", "");
  public static final Setting<TypedText> TYPED_TEXT = choice("typedText", TypedText.OFF);
  public static final Setting<Boolean> CONVERSATION = flag("conversation", false);
  public static final Setting<Boolean> ACROSS_DOCUMENTS =
      flag("conversationAcrossDocuments", false);
  public static final Setting<Boolean> ALTERNATIVES = flag("alternatives", false);
  public static final Setting<Boolean> READ_POS = flag("readPOS", true);
  public static final Setting<Boolean> WRITE_POS = flag("writePOS", false);
  public static final Setting<Boolean> PENN_TAGS = flag("pennTags", false);
  public static final Setting<Boolean> WRITE_MORPH = flag("writeMorph", false);
  public static final Setting<Boolean> WRITE_ENHANCED = flag("writeEnhancedDependency", false);
  public static final Setting<Boolean> WRITE_CONSTITUENTS = flag("writeConstituent", true);
  public static final Setting<Boolean> WRITE_PENN_TREE = flag("writePennTree", true);
  public static final Setting<Boolean> WRITE_DEPENDENCIES = flag("writeDependency", true);
  public static final Setting<Boolean> WRITE_PREDICATIONS = flag("writePredications", true);
  public static final Setting<Boolean> WRITE_FEATURES = flag("writeFeatures", true);
  public static final Setting<Boolean> WRITE_TERMS = flag("writeTerms", false);
  public static final Setting<Boolean> WRITE_FACTS = flag("writeFacts", false);
  public static final Setting<Boolean> WRITE_MENTIONS = flag("writeMentions", false);

  /** A file of examples, or empty. */
  public static final Setting<String> EVENTS = text("eventsLocation", "");

  public static final Setting<Boolean> WRITE_TRACES = flag("writeTraces", false);
  public static final Setting<Boolean> WRITE_TAGSET = flag("writeTagset", true);
  public static final Setting<Boolean> PRINT_TAGSET = flag("printTagSet", false);
  public static final Setting<Boolean> RECORD_TIME = flag("recordTime", false);
  public static final Setting<Boolean> WRITE_MESSAGES = flag("writeMessages", true);
  public static final Setting<String> POS_MAPPING = text("POSMappingLocation", "");
  public static final Setting<String> CONSTITUENT_MAPPING = text("ConstituentMappingLocation", "");
  public static final Setting<String> DEPENDENCY_MAPPING = text("DependencyMappingLocation", "");

  private final String name;
  private final T defaultValue;
  private final Function<Object, T> check;

  private Setting(String name, T defaultValue, Function<Object, T> check) {
    this.name = name;
    this.defaultValue = defaultValue;
    this.check = check;
  }

  private static <T extends Serializable> Setting<T> define(
      String name, T defaultValue, Function<Object, T> check) {
    Setting<T> setting = new Setting<>(name, defaultValue, check);
    BY_NAME.put(name, setting);
    return setting;
  }

  private static Setting<String> text(String name, String defaultValue) {
    return define(name, defaultValue, value -> typed(name, value, String.class, "a string"));
  }

  private static Setting<Boolean> flag(String name, boolean defaultValue) {
    return define(name, defaultValue, value -> typed(name, value, Boolean.class, "true or false"));
  }

  private static Setting<Integer> number(String name, int defaultValue, int least, int most) {
    return define(
        name,
        defaultValue,
        value -> {
          long number = whole(name, value);
          if (number < least || number > most) {
            String range =
                number < least && most == Integer.MAX_VALUE
                    ? "at least " + least
                    : "from " + least + " to " + most;
            throw new InvalidSettingException(name, "must be " + range + ", not " + number);
          }
          return (int) number;
        });
  }

  /** Zero or less means no limit, and so does a number that is too large to be reached. */
  private static Setting<Integer> limit(String name, int defaultValue) {
    return define(
        name,
        defaultValue,
        value -> {
          long number = whole(name, value);
          return number <= 0 || number >= Limits.NONE ? Limits.NONE : (int) number;
        });
  }

  private static <E extends Enum<E>> Setting<E> choice(String name, E defaultValue) {
    Set<E> choices = EnumSet.allOf(defaultValue.getDeclaringClass());
    return define(
        name,
        defaultValue,
        value -> {
          for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(value.toString())) {
              return choice;
            }
          }
          String names = choices.stream().map(Enum::name).collect(Collectors.joining(" or "));
          throw new InvalidSettingException(
              name,
              "must be "
                  + names.toLowerCase(Locale.ROOT)
                  + ", not "
                  + Words.quoted(value.toString()));
        });
  }

  /** Reads a date, or a date and a time, in ISO 8601. Without a zone, its clocks never change. */
  public static ZonedDateTime time(String name, String text) {
    try {
      Temporal time =
          text.contains("T")
              ? (Temporal)
                  DateTimeFormatter.ISO_DATE_TIME.parseBest(
                      text, ZonedDateTime::from, LocalDateTime::from)
              : LocalDate.parse(text).atStartOfDay();
      return time instanceof LocalDateTime local
          ? local.atZone(ZoneOffset.UTC)
          : ZonedDateTime.from(time);
    } catch (DateTimeParseException e) {
      throw new InvalidSettingException(
          name, "must be a time such as 2027-03-10T09:00:00, not " + Words.quoted(text));
    }
  }

  private static String[] vocabularies(Object value) {
    String[] all =
        value instanceof String one
            ? new String[] {one}
            : typed("vocabularies", value, String[].class, "an array of strings").clone();
    Set<String> names = new HashSet<>();
    for (String one : all) {
      if (!one.matches("(?s)[^=]+=.+")) {
        throw new InvalidSettingException(
            "vocabularies", "must be NAME=FILE, not " + Words.quoted(one));
      }
      if (!names.add(one.substring(0, one.indexOf('=')))) {
        throw new InvalidSettingException(
            "vocabularies", "must not give one name twice, as in " + Words.quoted(one));
      }
    }
    return all;
  }

  private static long whole(String name, Object value) {
    return value instanceof Long || value instanceof Short
        ? ((Number) value).longValue()
        : typed(name, value, Integer.class, "a whole number");
  }

  private static <V> V typed(String name, Object value, Class<V> type, String wanted) {
    if (!type.isInstance(value)) {
      throw new InvalidSettingException(
          name,
          "must be "
              + wanted
              + ", not the "
              + value.getClass().getSimpleName()
              + " "
              + Words.quoted(value.toString()));
    }
    return type.cast(value);
  }

  public static Collection<Setting<?>> all() {
    return Collections.unmodifiableCollection(BY_NAME.values());
  }

  public static Setting<?> named(String name) {
    Setting<?> setting = BY_NAME.get(name);
    if (setting == null) {
      throw new InvalidSettingException(
          Words.quoted(name),
          "is not a parameter; "
              + Spelling.hint(
                  name,
                  BY_NAME.keySet(),
                  "the parameters are " + String.join(", ", BY_NAME.keySet())));
    }
    return setting;
  }

  public String name() {
    return name;
  }

  public T defaultValue() {
    return defaultValue;
  }

  /** Returns a value in this setting's own type, or says why it is not valid. */
  T checked(Object value) {
    return check.apply(value);
  }
}
