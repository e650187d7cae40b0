package org.unilr.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.unilr.internal.engine.GrammarStore;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.grammar.rule.Grammar;
import org.unilr.internal.model.network.GrammarContext;
import org.unilr.internal.model.network.Names.Name;
import org.unilr.internal.support.limit.Budget;
import org.unilr.internal.support.limit.Limits;
import org.unilr.internal.support.limit.Progress;
import org.unilr.internal.support.text.InputWord;
import org.unilr.testing.Shared;

/** Scores the names that the network of english marks. Their words and type must be right. */
final class NameScores {
  private NameScores() {}

  static void run() throws IOException {
    Grammar english = GrammarStore.load(Settings.DEFAULT, Progress.SILENT).grammar();
    GrammarContext network =
        new GrammarContext(
            Objects.requireNonNull(GrammarStore.models(english, "").context()), english);
    int right = 0;
    int given = 0;
    int wanted = 0;
    String file = Files.readString(Shared.path("data/mentions/names-dev.iob2"));
    for (String sentence : file.strip().split("\n\n")) {
      List<String[]> rows =
          sentence.lines().filter(it -> !it.startsWith("#")).map(it -> it.split("\t")).toList();
      List<InputWord> words = rows.stream().map(row -> new InputWord(row[1])).toList();
      List<Name> found =
          network.read(List.of(words), List.of(), new Budget(Limits.DEFAULT)).get(0).likelyNames();
      List<Name> gold = names(rows);
      right += (int) found.stream().filter(gold::contains).count();
      given += found.size();
      wanted += gold.size();
    }
    Benchmarks.header("names", "precision", "recall", "F1");
    Benchmarks.row(
        wanted, 100.0 * right / given, 100.0 * right / wanted, 200.0 * right / (given + wanted));
  }

  private static List<Name> names(List<String[]> rows) {
    List<Name> names = new ArrayList<>();
    for (int word = 0; word < rows.size(); word++) {
      String mark = rows.get(word)[2];
      if (!mark.equals("O")) {
        int start = mark.startsWith("B-") ? word : names.remove(names.size() - 1).start();
        names.add(new Name(start, word + 1, mark.substring(2)));
      }
    }
    return names;
  }
}
