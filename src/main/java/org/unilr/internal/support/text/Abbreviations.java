package org.unilr.internal.support.text;

import java.util.Locale;
import java.util.Set;

/**
 * Common English abbreviations. Those that are also words, such as "sat" and "no", are left out.
 */
final class Abbreviations {
  /** Something always follows these. */
  private static final Set<String> LEADING =
      set(
          "mr mrs ms messrs dr prof rev hon gen col capt lt sgt gov sen rep pres mt ft vs cf e.g"
              + " i.e");

  private static final Set<String> OTHERS =
      set(
          "st jr sr inc ltd corp co bros dept univ assn ave blvd rd hwy apt ste approx appt est etc"
              + " al misc ext tel vol pp fig figs jan feb apr jun jul aug sep sept oct nov dec mon"
              + " tue tues thu thur thurs fri oz lb lbs hr hrs mins secs yr yrs sq ph.d");

  /** With a capital, these start a sentence far more often than they go on with one. */
  private static final Set<String> OPENERS =
      set(
          "a an the this that these those there here it he she we you they my our your his her"
              + " their its who what which when where why how is are was were do does did can could"
              + " would should shall have has if but and so then however also now in on at for"
              + " after please thanks thank show list give tell find get let make turn set open"
              + " close send call add go");

  /** These are abbreviations only before a number. */
  private static final Set<String> BEFORE_NUMBERS = set("no nos mar p art sec ch para");

  /** Before a colon, these call for a list of verbs. */
  private static final Set<String> BEFORE_VERBS =
      set("shall must may should will can could would might cannot not never also to");

  /** No line of its own ends in one of these. */
  private static final Set<String> UNFINISHED = set("and or the an of");

  private Abbreviations() {}

  private static Set<String> set(String words) {
    return Set.copyOf(Words.split(words));
  }

  /** Takes a word without its last full stop. */
  static boolean isLeading(String word) {
    return LEADING.contains(word.toLowerCase(Locale.ROOT));
  }

  static boolean isKnown(String word) {
    return isLeading(word) || OTHERS.contains(word.toLowerCase(Locale.ROOT));
  }

  static boolean opensSentence(String word) {
    return Character.isUpperCase(word.charAt(0)) && OPENERS.contains(word.toLowerCase(Locale.ROOT));
  }

  static boolean precedesNumber(String word) {
    return BEFORE_NUMBERS.contains(word.toLowerCase(Locale.ROOT));
  }

  static boolean needsVerb(String word) {
    return BEFORE_VERBS.contains(word.toLowerCase(Locale.ROOT));
  }

  static boolean needsMore(String word) {
    return UNFINISHED.contains(word);
  }
}
