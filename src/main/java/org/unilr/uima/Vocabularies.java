package org.unilr.uima;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URL;
import java.net.URLDecoder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.uima.resource.DataResource;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.SharedResourceObject;
import org.unilr.GrammarException;
import org.unilr.Parser;
import org.unilr.Vocabulary;

/**
 * Vocabularies as a UIMA external resource, which any thread can replace while the pipeline runs. A
 * document is parsed with those that were there when it came. The resource's URL names a first one,
 * which is called as its file is: {@code area.csv} gives {@code area}.
 */
public final class Vocabularies implements SharedResourceObject {
  private final Map<String, Vocabulary> vocabularyByName = new ConcurrentHashMap<>();

  /** Called by UIMA. */
  public Vocabularies() {}

  @Override
  public void load(DataResource resource) throws ResourceInitializationException {
    URL url = resource.getUrl();
    if (url != null) {
      try {
        put(
            URLDecoder.decode(url.getPath().replace("+", "%2B"), UTF_8)
                .replaceFirst(".*/", "")
                .replaceFirst("\\.[^.]*$", ""),
            Vocabulary.read(url.toString()));
      } catch (GrammarException e) {
        throw UniLrParser.cannotStart(e);
      }
    }
  }

  /**
   * Adds or replaces a vocabulary. If the grammar takes none of that name, the next document fails.
   */
  public void put(String name, Vocabulary vocabulary) {
    vocabularyByName.put(name, vocabulary);
  }

  Parser addedTo(Parser parser) {
    Parser with = parser;
    for (Map.Entry<String, Vocabulary> vocabulary : vocabularyByName.entrySet()) {
      with = with.withVocabulary(vocabulary.getKey(), vocabulary.getValue());
    }
    return with;
  }
}
