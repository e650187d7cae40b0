package org.unilr.internal.model.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.unilr.internal.grammar.rule.WordList;
import org.unilr.internal.support.text.Punctuation;
import org.unilr.internal.support.text.Words;

/**
 * The network's input features for a word. The spelling of features is part of the model's format.
 */
public final class WordFeatures {
  private static final String WORD = "w ";
  private static final String LEMMA = "l ";

  private static final int LONGEST_SUFFIX = 4;
  private static final int LONGEST_SHAPE = 8;

  private WordFeatures() {}

  /** Tells whether a feature is the word itself or its lemma, which a new word will lack. */
  public static boolean namesWord(String feature) {
    return feature.startsWith(WORD) || feature.startsWith(LEMMA);
  }

  /** Returns the features. The first is the word itself. */
  public static List<String> of(String text, List<WordList.Listing> listings) {
    char[] letters = Punctuation.plain(Words.caseless(text)).toCharArray();
    for (int i = 0; i < letters.length; i++) {
      letters[i] = Character.isDigit(letters[i]) ? '0' : letters[i];
    }
    String word = new String(letters);
    List<String> features =
        new ArrayList<>(List.of(WORD + word, "s " + shape(Punctuation.plain(text))));
    for (int length = 1; length <= LONGEST_SUFFIX && length < word.length(); length++) {
      features.add("e " + word.substring(word.length() - length));
    }
    if (word.length() > 3) {
      features.add("b " + word.substring(0, 3));
    }
    Set<String> listed = new TreeSet<>();
    for (WordList.Listing listing : listings) {
      listed.add(LEMMA + listing.lemma());
      for (String name : listing.classes()) {
        listed.add("c " + name);
        // The first listing is the commonest.
        listed.add(listing.equals(listings.get(0)) ? "f " + name : "c " + name);
      }
    }
    features.addAll(listed.isEmpty() ? Set.of("c") : listed);
    return features;
  }

  /** Gives "Xxx-00" for "Covid-19". */
  private static String shape(String text) {
    StringBuilder shape = new StringBuilder();
    for (int i = 0; i < text.length() && shape.length() < LONGEST_SHAPE; i++) {
      char letter = text.charAt(i);
      char kind =
          Character.isUpperCase(letter)
              ? 'X'
              : Character.isLetter(letter) ? 'x' : Character.isDigit(letter) ? '0' : letter;
      int last = shape.length() - 1;
      if (last < 1 || shape.charAt(last) != kind || shape.charAt(last - 1) != kind) {
        shape.append(kind);
      }
    }
    return shape.toString();
  }
}
