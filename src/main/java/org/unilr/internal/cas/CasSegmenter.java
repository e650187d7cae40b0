package org.unilr.internal.cas;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Heading;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.unilr.Offsets;
import org.unilr.internal.engine.settings.TypedText;
import org.unilr.internal.input.segmentation.SentenceSplitter;
import org.unilr.internal.support.text.InputWord;

/** Gives a document the sentences and tokens that it lacks, by our own rules for typed text. */
final class CasSegmenter {
  private CasSegmenter() {}

  static void complete(JCas jcas, TypedText layout, SentenceSplitter splitter) {
    String text = jcas.getDocumentText();
    if (layout == TypedText.OFF || text == null) {
      return;
    }
    boolean needsTokens = !JCasUtil.exists(jcas, Token.class);
    if (JCasUtil.exists(jcas, Sentence.class)) {
      for (Sentence sentence :
          needsTokens ? JCasUtil.select(jcas, Sentence.class) : List.<Sentence>of()) {
        addTokens(jcas, sentence.getBegin(), splitter.split(sentence.getCoveredText()));
      }
      return;
    }
    Set<Offsets> headings = spans(jcas, Heading._TypeName);
    int begin = 0;
    for (int end : cuts(jcas, headings)) {
      String part = text.substring(begin, end);
      List<List<InputWord>> sentences =
          layout == TypedText.LINES ? splitter.lines(part) : splitter.split(part);
      boolean isOne = !sentences.isEmpty() && headings.contains(new Offsets(begin, end));
      for (List<InputWord> words :
          isOne ? List.of(sentences.stream().flatMap(List::stream).toList()) : sentences) {
        new Sentence(jcas, begin + words.get(0).begin(), begin + words.get(words.size() - 1).end())
            .addToIndexes();
      }
      if (needsTokens) {
        addTokens(jcas, begin, sentences);
      }
      begin = end;
    }
  }

  /** No sentence reaches over the edge of a paragraph or a heading. */
  private static Set<Integer> cuts(JCas jcas, Set<Offsets> headings) {
    int length = jcas.getDocumentText().length();
    Set<Integer> cuts = new TreeSet<>(Set.of(length));
    Stream.concat(headings.stream(), spans(jcas, Paragraph._TypeName).stream())
        .flatMap(span -> Stream.of(span.begin(), span.end()))
        .filter(cut -> cut > 0 && cut < length)
        .forEach(cuts::add);
    return cuts;
  }

  private static Set<Offsets> spans(JCas jcas, String typeName) {
    Set<Offsets> spans = new HashSet<>();
    if (CasWriter.hasType(jcas, typeName)) {
      jcas.getAnnotationIndex(jcas.getTypeSystem().getType(typeName))
          .forEach(span -> spans.add(new Offsets(span.getBegin(), span.getEnd())));
    }
    return spans;
  }

  private static void addTokens(JCas jcas, int shift, List<List<InputWord>> sentences) {
    sentences.stream()
        .flatMap(List::stream)
        .forEach(
            token -> new Token(jcas, shift + token.begin(), shift + token.end()).addToIndexes());
  }
}
