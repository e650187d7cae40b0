package org.unilr.uima;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URL;
import java.net.URLDecoder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.uima.resource.DataResource;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.resource.SharedResourceObject;
import org.jspecify.annotations.Nullable;
import org.unilr.GrammarException;
import org.unilr.Parser;
import org.unilr.Vocabulary;
import org.unilr.internal.cas.GrammarNames;

/**
 * Vocabularies as a UIMA external resource, which any thread can replace while the pipeline runs. A
 * document is parsed with those that were there when it came. The resource's URL names a first one,
 * which is called as its file is: {@code area.csv} gives {@code area}. If that file cannot be
 * found, the engine does not start. An empty URL names none.
 */
public final class Vocabularies implements SharedResourceObject {
  private final Map<String, Vocabulary> vocabularyByName = new ConcurrentHashMap<>();

  /** The resource's location if UIMA has not found it, until an engine has. */
  private @Nullable URI unresolved;

  /** Called by UIMA. */
  public Vocabularies() {}

  @Override
  public synchronized void load(DataResource resource) throws ResourceInitializationException {
    URI given = resource.getUri();
    if (given != null && given.toString().isEmpty()) {
      return;
    }
    URL url = resource.getUrl();
    if (url == null) {
      unresolved = given;
      return;
    }
    try {
      put(
          nameOf(URLDecoder.decode(url.getPath().replace("+", "%2B"), UTF_8)),
          Vocabulary.read(url.toString()));
    } catch (GrammarException e) {
      throw UniLrParser.cannotStart(e);
    }
  }

  /**
   * Reads a location that UIMA does not know, such as {@code classpath:}, or fails. This waits for
   * an engine, since a resource is not told the extension class path.
   */
  synchronized void readUnresolved(GrammarNames names) {
    URI uri = unresolved;
    if (uri != null) {
      String path = uri.getSchemeSpecificPart();
      String scheme = uri.getScheme() == null ? "" : uri.getScheme() + ":";
      // Only the names that are true URLs take escapes.
      String location = (scheme + path).matches("(jar:)?file:/.*") ? uri.toString() : scheme + path;
      vocabularyByName.putIfAbsent(
          nameOf(path), names.withExtensions(() -> Vocabulary.read(names.locate(location))));
      unresolved = null;
    }
  }

  private static String nameOf(String path) {
    return path.replaceFirst(".*/", "").replaceFirst("\\.[^.]*$", "");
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
