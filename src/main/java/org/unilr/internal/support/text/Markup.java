package org.unilr.internal.support.text;

import static org.unilr.internal.support.text.VisibleText.GONE;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds what a reader does not take for text: the marks of quoted mail, HTML, Markdown, footnote
 * numbers, and the hyphens of words cut at a line's end. Nothing declares a text's format, so a
 * sign counts as markup only where it can hardly be anything else.
 */
public final class Markup {
  /** Markdown's inline code. The backticks of `old quotes' and ``these'' close nothing. */
  public static final Pattern CODE =
      Pattern.compile(
          "(`(?<![`\\p{L}\\p{N}]`)`?+)([^`\\s][^`]{0,200}+)(?<!\\s)\\1(?![`\\p{L}\\p{N}])");

  private static final char PARAGRAPH = '\u2029';
  private static final int LONGEST_ELEMENT = 2000;
  private static final Pattern BLANK_LINE = Pattern.compile("\\n[\\h\\r\uFFFF]*+\\n|\u2029");

  private static final Pattern LINE = Pattern.compile("(?m)^((?:\\h*+>(?!=))*+)\\h*+(.*+)");
  private static final Pattern OPERAND = Pattern.compile("[-+.$€£]?\\d|[b-z]\\b(?!')");
  private static final Pattern HEADING = Pattern.compile("##{1,5}\\h|#\\h++(?!\\p{Ll})");

  /** A rule, a heading's underline, the fence around code, or a table's row. */
  private static final Pattern OWN_LINE =
      Pattern.compile("(?:([-=_*~])\\1{2,}+|```[\\w+-]*+|\\|.*\\|)\\h*");

  private static final Pattern UNSHOWN =
      Pattern.compile(
          "(?is)<(?:!--.{0,5000}?-->|[!?](?:doctype|xml)[^<>]{0,200}+>"
              + "|(script|style|del|s|strike)(?:\\s[^<>]{0,200}+)?>.{0,5000}?</\\1>"
              + "|(?<=[.,;:)]<|\\p{L}{4}<)sup\\b[^<>]{0,200}+>(?:<[^<>]{1,200}+>|[\\d\\[\\],–-]){1,30}?</sup>)");
  private static final Pattern TAG =
      Pattern.compile(
          "<(/?)([a-zA-Z][\\w:-]*+)((?:\\s++[\\w:-]++=(?:\"[^\"<]*+\"|'[^'<]*+'|[^\\s\"'<>]++)){0,30}+\\s*+/?)>");
  private static final Set<String> BLOCKS =
      Set.copyOf(
          Words.split(
              "html head title body div p pre blockquote h1 h2 h3 h4 h5 h6 hr ul ol li dl dt dd"
                  + " table thead tbody tr td th caption section article header footer nav details"
                  + " summary"));
  private static final Set<String> INLINE = Set.of("b", "i", "u", "em", "strong", "br", "wbr");
  private static final Pattern EXPONENT = Pattern.compile("[-−+]?\\d|\\p{L}<");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:[a-zA-Z]{2,8}+\\d{0,2}+|#\\d{2,6}+|#[xX]\\p{XDigit}{2,5}+);");

  private static final Pattern ESCAPE = Pattern.compile("\\\\[*_\\[\\]#<>]");
  private static final String TARGET =
      "\\((?:[^\\s()]++|\\([^\\s()]*+\\)){1,9}+(?:\\s\"[^\"]{0,200}+\")?\\)";
  private static final Pattern IMAGE = Pattern.compile("!\\[[^\\[\\]]{0,300}+]" + TARGET);
  private static final Pattern LINK =
      Pattern.compile(
          "\\[(?<![\\p{L}\\p{N}\\]]\\[)([^\\[\\]]{0,300}+)](" + TARGET + "|\\[[^\\[\\]]{0,60}+])");
  private static final Pattern STRUCK = Pattern.compile("~~(?<!~~~)[^~\\s][^~]{0,300}+(?<!\\s)~~");
  private static final Pattern EMPHASIS = Pattern.compile("([*_])\\1*+");

  private static final Pattern FOOTNOTE =
      Pattern.compile(
          "[.,;](?:(?<=(\\p{Ll}{4}).)[\"”’)]?(\\d{1,3}+)(?=\\s++\\p{L}|\\s*+$)|[\"”’)]?([¹²³⁰⁴-⁹]++))");
  private static final Pattern CUT =
      Pattern.compile("[-‐\u00AD](?<=\\p{L}.)\\h*+\\r?\\n[\\h\uFFFF]*+([\\p{L}\\d]++(?:['’]t)?)");

  private final String text;
  private final Language language;
  private final Predicate<String> isWord;
  private final StringBuilder shown;
  private final BitSet hidden = new BitSet();
  private final BitSet starts = new BitSet();

  /** Code and escaped signs, which are no Markdown. */
  private final BitSet literal = new BitSet();

  private Markup(String text, Language language, Predicate<String> isWord) {
    this.text = text;
    this.language = language;
    this.isWord = isWord;
    shown = new StringBuilder(text.replace(GONE, Words.REPLACEMENT));
  }

  /**
   * Reads a text.
   *
   * @param isWord tells whether the language has a word
   */
  public static VisibleText read(String text, Language language, Predicate<String> isWord) {
    Markup markup = new Markup(text, language, isWord);
    markup.readLines();
    markup.each("`", CODE, markup::readCode);
    markup.each("<", UNSHOWN, found -> markup.hide(found.start(), found.end()));
    markup.each("<", TAG, markup::readTag);
    markup.each("`", CODE, markup::readCode);
    markup.each("\\", ESCAPE, markup::readEscape);
    markup.each("![", IMAGE, found -> markup.hide(found.start(), found.end()));
    markup.each("[", LINK, markup::readLink);
    markup.each("~~", STRUCK, found -> markup.hide(found.start(), found.end()));
    markup.readEmphasis();
    markup.literal.clear();
    markup.each("&", ENTITY, markup::readEntity);
    markup.each("", FOOTNOTE, markup::readFootnote);
    markup.each("\n", CUT, markup::readCut);
    return new VisibleText(text, markup.shown, markup.hidden, markup.starts);
  }

  /** Acts on each match outside code. Every match has the {@code sign}, which is quick to seek. */
  private void each(String sign, Pattern pattern, Consumer<Matcher> action) {
    if (shown.indexOf(sign) >= 0) {
      for (Matcher found = pattern.matcher(shown.toString()); found.find(); ) {
        if (!literal.get(found.start())) {
          action.accept(found);
        }
      }
    }
  }

  private void hide(int begin, int end) {
    show(begin, end, "");
    hidden.set(begin, end);
    starts.set(begin);
  }

  /** Lets a stretch stand for some characters. If those are white space, it is markup. */
  private void show(int begin, int end, String characters) {
    for (int at = begin; at < end; at++) {
      shown.setCharAt(at, at - begin < characters.length() ? characters.charAt(at - begin) : GONE);
    }
    if (!characters.isEmpty() && Words.isSpace(characters.charAt(0))) {
      hidden.set(begin, end);
      starts.set(begin);
    }
  }

  private void endParagraph(int lineBreak) {
    if (lineBreak >= 0 && lineBreak < text.length() && Words.isSpace(text.charAt(lineBreak))) {
      shown.setCharAt(lineBreak, PARAGRAPH);
    }
  }

  private void readLines() {
    long earlierDepth = 0;
    for (Matcher line = LINE.matcher(text); line.find(); ) {
      String content = line.group(2);
      long depth = line.group(1).chars().filter(mark -> mark == '>').count();
      boolean quoteGoesOn = earlierDepth > 0 || text.startsWith("\n>", line.end());
      if (depth == 1 && !quoteGoesOn && OPERAND.matcher(content).lookingAt()) {
        depth = 0;
      } else if (depth > 0) {
        hide(line.start(), line.end(1));
      }
      // Mailers that wrap a quotation again lose some of its marks, in the middle of a sentence.
      if (depth != earlierDepth
          && !content.isEmpty()
          && !Character.isLowerCase(content.charAt(0))) {
        endParagraph(line.start() - 1);
      }
      earlierDepth = depth;
      if (content.startsWith("* ") && content.endsWith(" *")) {
        // The sides of a box, as licences draw around their disclaimers.
        hide(line.start(2), line.start(2) + 1);
        hide(line.end() - 1, line.end());
      }
      Matcher heading = HEADING.matcher(content);
      boolean isHeading = heading.lookingAt();
      if (isHeading) {
        hide(line.start(2), line.start(2) + heading.end());
      }
      if (isHeading || OWN_LINE.matcher(content).matches()) {
        endParagraph(line.start() - 1);
        endParagraph(line.end());
      }
    }
  }

  /** Code keeps its backticks, by which the grammar knows it, unless they only stress a denial. */
  private void readCode(Matcher code) {
    if (language.denies(code.group(2))) {
      hide(code.start(), code.start(2));
      hide(code.end(2), code.end());
    } else if (!BLANK_LINE.matcher(code.group()).find()) {
      literal.set(code.start(), code.end());
    }
  }

  private void readTag(Matcher tag) {
    String name = tag.group(2).toLowerCase(Locale.ROOT);
    boolean opens = tag.group(1).isEmpty();
    String rest = text.substring(tag.end(), Math.min(text.length(), tag.end() + LONGEST_ELEMENT));
    // "List<String>" and "<file>" are text. The shortest names of elements are no placeholders.
    boolean isKnown = INLINE.contains(tag.group(2)) || name.matches("p|br|hr|li|ul|ol|t[rdh]|div");
    boolean isAlone =
        (tag.start() == 0 || text.charAt(tag.start() - 1) == '\n')
            && rest.matches("(?s)\\s*+(<.*)?");
    if (opens
        && tag.group(3).isBlank()
        && !isKnown
        && !isAlone
        && !rest.contains("</" + tag.group(2) + ">")) {
      return;
    }
    if (BLOCKS.contains(name) || name.equals("br")) {
      show(tag.start(), tag.end(), name.equals("br") ? "\n" : String.valueOf(PARAGRAPH));
    } else if (name.matches("code|tt|kbd|samp")) {
      show(tag.start(), tag.end(), "`");
    } else if (name.equals("sup") && opens && EXPONENT.matcher(rest).lookingAt()) {
      show(tag.start(), tag.end(), "^");
    } else {
      hide(tag.start(), tag.end());
    }
  }

  // Its successor is in Commons Text, which the engine does not depend on.
  @SuppressWarnings("deprecation")
  private void readEntity(Matcher entity) {
    String meant =
        org.apache.commons.lang3.StringEscapeUtils.unescapeHtml4(
            entity.group().replace("&apos;", "'"));
    if (!meant.equals(entity.group())
        && meant.charAt(0) != GONE
        && Character.getType(meant.codePointAt(0)) != Character.SURROGATE) {
      show(entity.start(), entity.end(), Character.isISOControl(meant.charAt(0)) ? " " : meant);
    }
  }

  private void readEscape(Matcher escape) {
    hide(escape.start(), escape.start() + 1);
    literal.set(escape.start() + 1);
  }

  /** "[3][4]" and "[SRS-1][SRS-2]" are citations, and no link with its label. */
  private void readLink(Matcher link) {
    if (link.group(2).startsWith("(") || link.group(1).chars().anyMatch(Character::isLowerCase)) {
      hide(link.start(), link.start(1));
      hide(link.end(1), link.end());
    }
  }

  /** Pairs the signs as CommonMark does, but a single one inside a word or a formula stays. */
  private void readEmphasis() {
    Deque<Integer> open = new ArrayDeque<>();
    each(
        "",
        EMPHASIS,
        run -> {
          if (!open.isEmpty()
              && (run.start() - open.element() > LONGEST_ELEMENT
                  || BLANK_LINE.matcher(shown).region(open.element(), run.start()).find())) {
            open.clear();
          }
          char before = neighbour(run.start() - 1, -1);
          char after = neighbour(run.end(), 1);
          boolean inWord = run.group().equals("**") && Character.isLetter(after);
          int at = run.start();
          while (at < run.end()
              && !Words.isSpace(before)
              && (inWord || !(Character.isLetterOrDigit(after) || after == '('))
              && !open.isEmpty()
              && text.charAt(open.element()) == text.charAt(at)) {
            int opening = open.pop();
            hide(opening, opening + 1);
            hide(at, ++at);
            starts.set(opening, opening == 0 || text.charAt(opening - 1) != text.charAt(opening));
            starts.set(at - 1, at - 1 == run.start());
          }
          if (at == run.start() && run.group().length() <= 3 && mayOpen(before, after)) {
            while (at < run.end()) {
              open.push(at++);
            }
          }
        });
  }

  private static boolean mayOpen(char before, char after) {
    return (Words.isSpace(before) || "([\"'-/*_".indexOf(Punctuation.plain(before)) >= 0)
        && !Words.isSpace(after)
        && ".,;:)/".indexOf(after) < 0;
  }

  private char neighbour(int from, int step) {
    int at = from;
    while (at >= 0 && at < shown.length() && shown.charAt(at) == GONE) {
      at += step;
    }
    return at >= 0 && at < shown.length() ? shown.charAt(at) : ' ';
  }

  private void readFootnote(Matcher note) {
    String word = lettersBefore(note.start());
    if (note.group(3) != null) {
      hide(note.start(3), note.end());
    } else if (Words.isSpace(neighbour(note.start() - word.length() - 1, -1))
        && isWord.test(word)
        && !language.abbreviates(word)
        && !language.has(Language.Kind.BEFORE_NUMBERS, word)) {
      hide(note.start(2), note.end());
    }
  }

  private void readCut(Matcher cut) {
    String first = lettersBefore(cut.start());
    String second = cut.group(1);
    boolean isWhole = isWord.test(first + second) || language.denies(first + second);
    // "pre- and post-war"
    if (!isWhole && (language.has(Language.Kind.CONJUNCTIONS, second) || second.equals("to"))) {
      return;
    }
    boolean isCompound =
        isWhole
            ? isWord.test(first + "-" + second) && !language.denies(first + second)
            : !Character.isLowerCase(second.charAt(0))
                || language.has(Language.Kind.PREFIXES, first)
                || (first.length() != 2 && isWord.test(first))
                || (isWord.test(first)
                    && isWord.test(second)
                    && !language.has(Language.Kind.NEGATIVE_PREFIXES, first));
    hide(cut.start() + (isCompound ? 1 : 0), cut.start(1));
  }

  private String lettersBefore(int end) {
    int begin = end;
    while (begin > 0 && Character.isLetter(shown.charAt(begin - 1))) {
      begin--;
    }
    return shown.substring(begin, end);
  }
}
