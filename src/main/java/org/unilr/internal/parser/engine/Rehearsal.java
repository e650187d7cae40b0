package org.unilr.internal.parser.engine;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.unilr.internal.parser.settings.Settings;
import org.unilr.internal.support.text.InputWord;

/**
 * Explains some failures in the background. The first explanation loads code and surveys the table,
 * and no user's sentence should wait for that.
 */
public final class Rehearsal {
  private static final int WORDS = 30;

  private final CompiledGrammar grammar;
  private final AtomicBoolean started = new AtomicBoolean();

  Rehearsal(CompiledGrammar grammar) {
    this.grammar = grammar;
  }

  /** Only the first call does anything. */
  public void start() {
    if (!started.getAndSet(true)) {
      Thread thread = new Thread(this::run, "unilr-rehearsal");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void run() {
    Analyzer analyzer = new Analyzer(grammar, Models.NONE, Settings.DEFAULT);
    grammar.prepareMessages();
    for (String word : grammar.lexicon().spellings().stream().limit(WORDS).toList()) {
      analyzer.parse(Collections.nCopies(2, new InputWord(word))).message();
      analyzer.parse(List.of(new InputWord(word + "?"))).message();
    }
  }
}
