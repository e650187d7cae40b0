package org.unilr.internal.compiler.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.unilr.internal.compiler.encoding.Decoder;
import org.unilr.internal.compiler.encoding.WordAtoms;
import org.unilr.internal.grammar.term.Term;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.testing.Grammars;

/** What Samuelsson's "Notes on LR Parser Design" says about its toy grammar and its compiler. */
class PaperFactsTest {
  private static final String NP = "np -> . det n; np -> . pron; np -> . np pp";
  private static final String PP = "pp -> . prep np";

  private static ParseTable toy() throws IOException {
    return table(Files.readString(Grammars.CASES.resolve("toy.ug")), TableKind.LALR);
  }

  private static ParseTable table(String grammar, TableKind kind) {
    return Grammars.compile("test.ug", grammar, kind).table();
  }

  private static int after(ParseTable table, String... symbols) {
    Backbone backbone = table.backbone();
    int state = Automaton.START;
    for (String name : symbols) {
      int symbol =
          IntStream.range(0, backbone.symbolCount())
              .filter(s -> backbone.name(s).equals(name))
              .findFirst()
              .orElseThrow();
      state = table.automaton().next(state, symbol);
    }
    return state;
  }

  private static String symbolInto(ParseTable table, int state) {
    WordAtoms atoms = new WordAtoms(table.grammar().encoded().vocabulary(), List.of());
    return PrologPrinter.print(new Decoder(atoms, table.symbolInto(state), 10).decode(Term.ROOT))
        .replaceAll("X\\d*", "_");
  }

  @Test
  void theToyGrammarHasTheItemSetsOfFigureTwo() throws IOException {
    ParseTable table = toy();
    TableReport report = new TableReport(table);
    assertThat(
            IntStream.range(0, table.automaton().stateCount())
                .mapToObj(state -> Set.copyOf(report.items(state))))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(
                    "s' -> . s; s -> . np vp; " + NP,
                    "s -> np . vp; np -> np . pp; vp -> . v; vp -> . v np; vp -> . v np np; vp -> ."
                        + " vp pp; "
                        + PP,
                    "np -> det . n",
                    "np -> pron .",
                    "s' -> s .",
                    "s -> np vp .; vp -> vp . pp; " + PP,
                    "vp -> v .; vp -> v . np; vp -> v . np np; " + NP,
                    "np -> np pp .",
                    "pp -> prep . np; " + NP,
                    "vp -> vp pp .",
                    "np -> det n .",
                    "vp -> v np .; vp -> v np . np; np -> np . pp; " + NP + "; " + PP,
                    "vp -> v np np .; np -> np . pp; " + PP,
                    "pp -> prep np .; np -> np . pp; " + PP)
                .map(items -> Set.of(items.split("; ")))
                .toList());
  }

  @Test
  void theVerbSymbolBetweenStatesOneAndSixLeavesBothFeaturesOpen() throws IOException {
    ParseTable table = toy();
    assertThat(symbolInto(table, after(table, "np", "v"))).isEqualTo("v:[agr=_,sub=_]");
  }

  @Test
  void aSymbolKeepsWhatAllItsPhrasesShare() {
    ParseTable table =
        table(
            "s => [v:[f=x,g=a]]. s => [v:[f=x,g=b], n]. v => [\"v\"]. n => [\"n\"].",
            TableKind.LALR);
    assertThat(symbolInto(table, after(table, "v"))).isEqualTo("v:[f=x,g=_]");
  }

  @Test
  void lalrHasFewerReduceEntriesThanSlr() {
    // In the state after a first l, only the end can follow r; SLR also reduces before "=".
    String grammar =
        "s => [l, \"=\", r]. s => [r]. l => [\"*\", r]. l => [id]. r => [l]. id => [\"x\"].";
    TableReport.Sizes lalr = new TableReport(table(grammar, TableKind.LALR)).sizes();
    TableReport.Sizes slr = new TableReport(table(grammar, TableKind.SLR)).sizes();
    assertThat(List.of(lalr.reduceEntries(), lalr.shiftReduce())).containsExactly(10L, 0L);
    assertThat(List.of(slr.reduceEntries(), slr.shiftReduce())).containsExactly(11L, 1L);
  }

  @Test
  void theClosureLeavesOutItemsThatCannotUnify() {
    ParseTable table =
        table("s => [p:[k=a]]. p:[k=a] => [x]. p:[k=b] => [y]. p => [z].", TableKind.LALR);
    assertThat(new TableReport(table).items(Automaton.START))
        .containsExactly("s' -> . s", "s -> . p", "p -> . x", "p -> . z");
  }

  @Test
  void splittingGivesEachComplementASymbol() throws IOException {
    ParseTable table =
        table(
            ":- split(v, sub).\n" + Files.readString(Grammars.CASES.resolve("toy.ug")),
            TableKind.LALR);
    assertThat(new TableReport(table).items(after(table, "np", "v(intran)")))
        .containsExactly("vp -> v(intran) .");
  }
}
