package org.unilr.internal.grammar.notation.ug;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.unilr.internal.support.diagnostic.Source;
import org.unilr.internal.support.file.Locations;
import org.unilr.internal.support.text.Words;

/**
 * The file {@code public.names} of a shipped grammar. All names that it leaves out are private.
 *
 * @param editionsByName the editions of the shipped grammars in which each name is public
 * @param open the categories that are meant to be added to
 */
record PublicNames(Map<Name, Set<Integer>> editionsByName, Set<String> open) {
  /** The edition of this release. It has all the names of the earlier ones. */
  static final int NEWEST_EDITION = 4;

  private static final String SHIPPED = Locations.shippedFile("").identity() + "/";
  private static final Map<String, PublicNames> BY_FOLDER = new ConcurrentHashMap<>();

  static boolean isShipped(Source source) {
    return Locations.isShippedFile(source.origin()) && Locations.isShipped(folderOf(source));
  }

  /** Returns the path of a shipped file, such as {@code home/things.ug}. */
  static String pathOf(Source shipped) {
    return shipped.origin().substring(SHIPPED.length());
  }

  static String folderOf(Source shipped) {
    String path = pathOf(shipped);
    return path.substring(0, Math.max(0, path.indexOf('/')));
  }

  static PublicNames of(String folder) {
    return BY_FOLDER.computeIfAbsent(
        folder, key -> parse(Locations.shippedFile(key + "/public.names").read(null).text()));
  }

  /** An entry is {@code KIND EDITIONS: NAMES}, and goes on in the lines that are indented. */
  private static PublicNames parse(String text) {
    Map<Name, Set<Integer>> editionsByName = new HashMap<>();
    Set<String> open = new HashSet<>();
    for (String entry : text.replaceAll("#.*", "").strip().split("\\n(?=\\w)", -1)) {
      List<String> head = Words.split(entry.substring(0, entry.indexOf(':')));
      List<String> names = Words.split(entry.substring(entry.indexOf(':') + 1));
      if (head.get(0).equals("open")) {
        open.addAll(names);
      } else {
        Name.Kind kind = Name.Kind.valueOf(head.get(0).toUpperCase(Locale.ROOT));
        Set<Integer> editions = editions(head.subList(1, head.size()));
        names.forEach(name -> editionsByName.put(new Name(kind, name), editions));
      }
    }
    return new PublicNames(editionsByName, open);
  }

  /** {@code 2+} is the second edition and all later ones. */
  private static Set<Integer> editions(List<String> numbers) {
    Set<Integer> editions = new HashSet<>();
    for (String number : numbers) {
      int first = Integer.parseInt(number.replace("+", ""));
      IntStream.rangeClosed(first, number.endsWith("+") ? NEWEST_EDITION : first)
          .forEach(editions::add);
    }
    return editions;
  }

  Set<Integer> editionsOf(Name name) {
    return editionsByName.getOrDefault(name, Set.of());
  }

  /** Returns the editions in which a name that a shipped file defines is public. */
  static Set<Integer> editionsOf(Name name, Source shipped) {
    return of(folderOf(shipped)).editionsOf(name);
  }

  /** Returns the editions that have the grammar to which a shipped file belongs. */
  static Set<Integer> editionsOfGrammar(Source shipped) {
    String folder = folderOf(shipped);
    return editionsOf(new Name(Name.Kind.FILE, folder + "/" + folder + ".ug"), shipped);
  }
}
