package org.unilr.internal.app.pipeline;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.input.segmentation.SentenceSplitter;
import org.unilr.internal.support.collect.IntList;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.support.text.Language;
import org.unilr.internal.support.text.Tokenizer;
import org.unilr.internal.support.text.Words;
import org.unilr.internal.tools.conllu.ConlluSentence;

/** A sentence with the offsets of its tokens: each begin, and then its end. */
public final class SentenceText {
  private final String text;
  private final int[] offsets;
  private final long number;
  private final @Nullable ConlluSentence treebankEntry;

  public SentenceText(String text, int[] offsets) {
    this(text, offsets, 0, null);
  }

  private SentenceText(
      String text, int[] offsets, long number, @Nullable ConlluSentence treebankEntry) {
    this.text = text;
    this.offsets = offsets;
    this.number = number;
    this.treebankEntry = treebankEntry;
  }

  public static SentenceText of(ConlluSentence entry) {
    SentenceText words = of(entry.forms());
    return new SentenceText(words.text, words.offsets, 0, entry);
  }

  public SentenceText numbered(long newNumber) {
    return new SentenceText(text, offsets, newNumber, treebankEntry);
  }

  /** Returns the sentence's place in its input, counting from 1. */
  public long number() {
    return number;
  }

  /** Returns all that the input has for this sentence, if that is CoNLL-U. */
  public @Nullable ConlluSentence treebankEntry() {
    return treebankEntry;
  }

  public static SentenceText splitAtSpaces(String line) {
    IntList offsets = new IntList();
    Words.forEachWord(
        line,
        (begin, end) -> {
          offsets.add(begin);
          offsets.add(end);
        });
    return new SentenceText(line, offsets.toArray());
  }

  /** Takes a line as one sentence, and cuts it as typed text. */
  public static SentenceText typed(String line, Language language) {
    return new SentenceText(line, Tokenizer.offsets(line, language));
  }

  /** Returns the sentences of a text, without the white space between them. */
  public static List<SentenceText> sentences(String text, SentenceSplitter splitter) {
    List<SentenceText> sentences = new ArrayList<>();
    for (List<InputWord> tokens : splitter.split(text)) {
      int begin = tokens.get(0).begin();
      sentences.add(
          new SentenceText(
              text.substring(begin, tokens.get(tokens.size() - 1).end()),
              tokens.stream()
                  .flatMapToInt(token -> IntStream.of(token.begin() - begin, token.end() - begin))
                  .toArray()));
    }
    return sentences;
  }

  /** Returns the tokens with their offsets. */
  public List<InputWord> words() {
    return InputWord.at(text, offsets);
  }

  public static SentenceText of(List<String> tokens) {
    int[] offsets = new int[2 * tokens.size()];
    for (int i = 0; i < tokens.size(); i++) {
      offsets[2 * i] = i == 0 ? 0 : offsets[2 * i - 1] + 1;
      offsets[2 * i + 1] = offsets[2 * i] + tokens.get(i).length();
    }
    return new SentenceText(String.join(" ", tokens), offsets);
  }

  /** Returns the text and the tokens under an annotation. */
  public static SentenceText under(Annotation sentence) {
    IntList offsets = new IntList();
    for (Token token : JCasUtil.selectCovered(Token.class, sentence)) {
      if (!token.getText().isEmpty()) {
        offsets.add(token.getBegin() - sentence.getBegin());
        offsets.add(token.getEnd() - sentence.getBegin());
      }
    }
    return new SentenceText(sentence.getCoveredText(), offsets.toArray());
  }

  public List<String> tokens() {
    return IntStream.range(0, tokenCount()).mapToObj(this::token).toList();
  }

  public String text() {
    return text;
  }

  public int tokenCount() {
    return offsets.length / 2;
  }

  /** Adds the sentence and its tokens to a CAS whose text has it at an offset. */
  public void annotate(JCas jcas, int shift) {
    new Sentence(jcas, shift, shift + text.length()).addToIndexes();
    for (int at = 0; at < offsets.length; at += 2) {
      new Token(jcas, shift + offsets[at], shift + offsets[at + 1]).addToIndexes();
    }
  }

  public String token(int index) {
    return text.substring(offsets[2 * index], offsets[2 * index + 1]);
  }
}
