package org.unilr.internal.model.ranking;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT;
import java.util.Arrays;
import org.unilr.internal.input.lexicon.Lattice;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.collect.PairMap;

/** Hands the features of one sentence's actions to a sink, once for each factor. */
public final class Features implements Factors {

  private final RuleNames names;
  private final FeatureSink sink;

  // By position + 1, with the edge of the sentence at both ends.
  private final int[] words;
  private final int[][] kindsFrom;
  private final int[][] kindsUpTo;

  /**
   * For each position, the nearest word before it that can mark a phrase, as a preposition does.
   */
  private final int[] previousMarkers;

  private final int gapWord;
  private final int rootWord;

  // A head is a word with the kind that its entry gives it.
  private final IntList headPositions = new IntList();
  private final IntList headKinds = new IntList();
  private final PairMap headByPositionAndKind = new PairMap(32);
  private final PairMap factors = new PairMap(256);
  private final PairMap pairs = new PairMap(128);

  /** What a factor is about. */
  private enum Subject {
    START,
    END,
    HEAD,
    SHIFT,
    ATTACHMENT
  }

  private static final int SUBJECTS = Subject.values().length;

  public Features(RuleNames names, Lattice lattice, FeatureSink sink) {
    this.names = names;
    this.sink = sink;
    int length = lattice.length();
    gapWord = names.number("<gap>");
    rootWord = names.number("<root>");
    words = new int[length + 2];
    Arrays.fill(words, names.number("<edge>"));
    kindsFrom = new int[length + 2][0];
    kindsUpTo = new int[length + 2][0];
    previousMarkers = new int[length + 1];
    previousMarkers[0] = words[0];
    for (int position = 0; position < length; position++) {
      words[position + 1] = names.word(lattice.words().get(position).text());
      previousMarkers[position + 1] = previousMarkers[position];
      for (Lattice.Edge edge : lattice.startingAt(position)) {
        for (int entry : edge.group().entries()) {
          int kind = names.of(entry).kind();
          kindsFrom[position + 1] = with(kindsFrom[position + 1], kind);
          kindsUpTo[edge.end()] = with(kindsUpTo[edge.end()], kind);
          previousMarkers[position + 1] =
              names.isMarker(entry) ? words[position + 1] : previousMarkers[position + 1];
        }
      }
    }
  }

  private static int[] with(int[] set, int member) {
    for (int known : set) {
      if (known == member) {
        return set;
      }
    }
    int[] larger = Arrays.copyOf(set, set.length + 1);
    larger[set.length] = member;
    return larger;
  }

  @Override
  public int head(int position, int kind) {
    int head = headByPositionAndKind.number(position, kind);
    if (head == headPositions.size()) {
      headPositions.add(position);
      headKinds.add(kind);
    }
    return head;
  }

  @Override
  public int gap() {
    return head(GAP, gapWord);
  }

  @Override
  public int root() {
    return head(ROOT, rootWord);
  }

  @Override
  public int looseWord(int position) {
    return head(position, words[position + 1]);
  }

  private int position(int head) {
    return headPositions.get(head);
  }

  private int wordOf(int head) {
    return position(head) < 0 ? headKinds.get(head) : words[position(head) + 1];
  }

  @SuppressWarnings("EnumOrdinal") // The number is never stored.
  private static int key(Subject subject, RuleNames.Names rule) {
    return rule.index() * SUBJECTS + subject.ordinal();
  }

  private int remember(int key, int place) {
    int factor = sink.endFactor();
    factors.put(key, place, factor);
    return factor;
  }

  @Override
  public void action(RuleNames.Names rule, int start, int end, int head, IntList out) {
    if (rule.isEntry()) {
      out.add(shift(rule, start, end));
    } else {
      out.add(beforeLookahead(rule, end));
      out.add(aboveStack(rule, start));
      out.add(withHead(rule, head));
    }
  }

  /** Returns the factor of an action that is known before its phrase is. */
  int givenLookahead(RuleNames.Names rule, int start, int end) {
    return rule.isEntry() ? shift(rule, start, end) : beforeLookahead(rule, end);
  }

  private int shift(RuleNames.Names entry, int start, int end) {
    int place = pairs.number(~start, ~end);
    int known = factors.get(key(Subject.SHIFT, entry), place);
    if (known != PairMap.ABSENT) {
      return known;
    }
    int word = words[start + 1];
    sink.add(Template.SHIFT, entry.own(), 0);
    sink.add(Template.SHIFT_WORD, entry.own(), word);
    sink.add(Template.SHIFT_KIND_WORD, entry.kind(), word);
    sink.add(Template.SHIFT_LENGTH, entry.kind(), names.distance(end - start));
    sink.add(Template.SHIFT_WORD_NEXT, entry.kind(), word, words[end + 1]);
    sink.add(Template.SHIFT_WORD_PREVIOUS, entry.kind(), word, words[start]);
    sink.endChoice();
    return remember(key(Subject.SHIFT, entry), place);
  }

  @Override
  public void insideEntry(RuleNames.Names entry, int start, int end, IntList out) {
    for (int i = 0; entry.labels().length == end - start && i < end - start; i++) {
      if (i != entry.head()) {
        out.add(
            attachment(
                entry,
                i,
                head(start + entry.head(), entry.kind()),
                looseWord(start + i),
                start + i));
      }
    }
  }

  private int beforeLookahead(RuleNames.Names rule, int end) {
    int known = factors.get(key(Subject.END, rule), end);
    if (known != PairMap.ABSENT) {
      return known;
    }
    sink.add(Template.REDUCE, rule.own(), 0);
    sink.add(Template.REDUCE_OUTLINE, rule.outline(), 0);
    sink.add(Template.REDUCE_NEXT_WORD, rule.own(), words[end + 1]);
    sink.add(Template.REDUCE_LAST_WORD, rule.own(), words[end]);
    for (int kind : kindsFrom[end + 1]) {
      sink.add(Template.REDUCE_NEXT_KIND, rule.own(), kind);
      sink.add(Template.CATEGORY_NEXT_KIND, rule.category(), kind);
    }
    sink.endChoice();
    return remember(key(Subject.END, rule), end);
  }

  private int aboveStack(RuleNames.Names rule, int start) {
    int known = factors.get(key(Subject.START, rule), start);
    if (known != PairMap.ABSENT) {
      return known;
    }
    sink.add(Template.REDUCE_PREVIOUS_WORD, rule.own(), words[start]);
    sink.add(Template.REDUCE_FIRST_WORD, rule.own(), words[start + 1]);
    for (int kind : kindsUpTo[start]) {
      sink.add(Template.REDUCE_PREVIOUS_KIND, rule.own(), kind);
    }
    sink.endChoice();
    return remember(key(Subject.START, rule), start);
  }

  private int withHead(RuleNames.Names rule, int head) {
    int known = factors.get(key(Subject.HEAD, rule), head);
    if (known != PairMap.ABSENT) {
      return known;
    }
    sink.add(Template.REDUCE_HEAD_WORD, rule.own(), wordOf(head));
    sink.add(Template.REDUCE_HEAD_KIND, rule.own(), headKinds.get(head));
    sink.endChoice();
    return remember(key(Subject.HEAD, rule), head);
  }

  /**
   * Returns the factor of a daughter's labels, given its head and its first position. The factor
   * before that one is the rest of the attachment's.
   */
  int attachment(RuleNames.Names rule, int daughter, int head, int dependent, int start) {
    int place =
        pairs.number(pairs.number(head, dependent), ~(start * rule.labels().length + daughter));
    int known = factors.get(key(Subject.ATTACHMENT, rule), place);
    if (known != PairMap.ABSENT) {
      return known;
    }
    int headWord = wordOf(head);
    int headKind = headKinds.get(head);
    int word = wordOf(dependent);
    int kind = headKinds.get(dependent);
    int marker = words[start + 1];
    boolean left = daughter < rule.head();
    int side = names.distance(left ? -1 : 1);
    int distance =
        names.distance(
            position(head) < 0 ? 0 : (left ? position(dependent) : start) - position(head));
    sink.add(Template.RULE_DISTANCE, rule.own(), distance);
    sink.add(Template.RULE_KINDS, rule.own(), headKind, kind);
    sink.add(Template.KINDS_DISTANCE, headKind, kind, distance);
    sink.add(Template.HEAD_DEPENDENT, headWord, word, side);
    sink.add(Template.HEAD_DISTANCE, rule.own(), headWord, distance);
    sink.add(Template.RULE_MARKER_KINDS, rule.own(), marker, headKind, kind);
    sink.add(Template.RULE_MARKER_HEAD, rule.own(), marker, headWord);
    sink.add(Template.HEAD_MARKER_DEPENDENT_KIND, headWord, marker, kind);
    if (!left) {
      sink.add(Template.MARKER_HEAD_KIND_DISTANCE, marker, headKind, distance);
      sink.add(Template.MARKER_HEAD_PREVIOUS_MARKER, marker, headWord, previousMarkers[start]);
      for (int previous : kindsUpTo[start]) {
        sink.add(Template.MARKER_HEAD_KIND_PREVIOUS_KIND, marker, headKind, previous);
      }
    }
    sink.endChoice();
    sink.endFactor();
    int[] labels = rule.labels()[daughter];
    for (int i = 0; i < labels.length; i++) {
      if (labels.length > 1) {
        sink.add(Template.LABEL_RULE, labels[i], rule.own());
        sink.add(Template.LABEL_KINDS, labels[i], headKind, kind, side);
        sink.add(Template.LABEL_HEAD, labels[i], headWord, kind);
        sink.add(Template.LABEL_DEPENDENT, labels[i], headKind, word);
        sink.add(Template.LABEL_MARKER, labels[i], marker, kind);
        sink.add(Template.LABEL_WORDS, labels[i], headWord, word);
      }
      sink.endAttachment(position(head), position(dependent), rule.rule().labels(daughter).get(i));
    }
    return remember(key(Subject.ATTACHMENT, rule), place);
  }

  @Override
  public void attach(
      RuleNames.Names rule, int daughter, int head, int dependent, int start, IntList out) {
    if (position(dependent) >= 0) {
      int labels = attachment(rule, daughter, head, dependent, start);
      out.add(labels - 1);
      out.add(labels);
    }
  }
}
