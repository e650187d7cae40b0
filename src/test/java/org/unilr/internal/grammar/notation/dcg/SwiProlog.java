package org.unilr.internal.grammar.notation.dcg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.unilr.ParseResult;
import org.unilr.Parser;
import org.unilr.Status;
import org.unilr.internal.grammar.value.PrologPrinter;
import org.unilr.internal.support.text.Words;
import org.unilr.testing.Grammars;
import org.unilr.testing.Processes;
import org.unilr.testing.Shared;

/** Has SWI-Prolog judge our results, in one process for many grammars. */
final class SwiProlog {
  private static final String JUDGE =
      """
      :- set_prolog_flag(occurs_check, error), style_check(-singleton).
      judge(Module, Words, Texts) :-
          catch(call_with_inference_limit(findall(s(X), phrase(Module:s(X), Words), Theirs), 50000, End), _, true),
          ( End == inference_limit_exceeded -> Theirs = error ; ignore(Theirs = error) ),
          ( Theirs == error -> Verdict = error
          ; Texts == error -> Verdict = differs(Theirs)
          ; catch(findall(T, (member(A, Texts), term_string(T, A, [module(Module)])), Ours), _, fail),
            sorted(Ours, Same), sorted(Theirs, Same) -> length(Ours, N), Verdict = same(N)
          ; Verdict = differs(Theirs) ),
          writeq(Verdict), nl.
      sorted(Terms, Sorted) :- findall(T, (member(U, Terms), copy_term(U, T, _), numbervars(T, 0, _)), Named), msort(Named, Sorted).
      """;

  private final Path folder;
  private final StringBuilder script = new StringBuilder(JUDGE);
  private final List<String> questions = new ArrayList<>();
  private int grammars;

  SwiProlog(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    Shared.require(
        Processes.run(folder, "command -v swipl").status() == 0, "SWI-Prolog is not installed");
  }

  /** Parses some sentences with a grammar whose start is {@code s//1}, and notes the results. */
  void add(String grammar, List<String> sentences) throws IOException {
    String module = "g" + grammars++;
    Path file = Files.writeString(folder.resolve(module + ".pl"), grammar);
    script.append(":- %s:consult(%s).%n".formatted(module, module));
    Parser parser = Parser.builder(file.toString()).start("s//1").maxForestSize(200_000).build();
    for (String sentence : sentences) {
      ParseResult result = Grammars.parse(parser, sentence);
      String meanings =
          result.status() == Status.LIMIT
              ? "error"
              : result.readings(Integer.MAX_VALUE).stream()
                  .map(reading -> PrologPrinter.quote(reading.semantics().orElseThrow(), '"'))
                  .toList()
                  .toString();
      script.append(":- judge(%s, %s, %s).%n".formatted(module, Words.split(sentence), meanings));
      questions.add(grammar + "\non: " + sentence + "\nours: " + meanings + " " + result.message());
    }
  }

  /**
   * Fails on any difference. Returns the verdicts: {@code same(N)}, or {@code error} where Prolog
   * raises one.
   */
  List<String> verdicts() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("judge.pl"), script + ":- halt.\n");
    List<String> verdicts =
        Processes.run(folder, "swipl -q -f none judge.pl 2>errors.txt").output().lines().toList();
    assertThat(verdicts).hasSameSizeAs(questions);
    assertThat(
            IntStream.range(0, verdicts.size())
                .filter(at -> verdicts.get(at).startsWith("differs"))
                .limit(5)
                .mapToObj(at -> questions.get(at) + "\n" + verdicts.get(at) + "\n"))
        .isEmpty();
    return verdicts;
  }
}
