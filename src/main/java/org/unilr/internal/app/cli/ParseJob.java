package org.unilr.internal.app.cli;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.format.Format;
import org.unilr.internal.app.format.Printer;
import org.unilr.internal.app.format.SentenceReader;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.app.format.TptpText;
import org.unilr.internal.app.format.XmiDocument;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.app.pipeline.SentenceText;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.support.collect.OrderedWork;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.FileErrors;
import org.unilr.internal.support.text.Encodings;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.tools.conllu.ConlluReader;
import org.unilr.internal.tools.conllu.ConlluSentence;
import org.unilr.type.ParseOutcome;

/** Parses one input after another into one format, with pipelines that it keeps between them. */
final class ParseJob {
  /** What all jobs of a command share. */
  record Plan(
      Analyzer analyzer,
      Settings settings,
      Format format,
      TextLayout layout,
      @Nullable Consumer<List<InputWord>> tracer) {}

  /** Sentences to parse, and one that is read again only so that their pronouns can refer to it. */
  private record Batch(List<SentenceText> before, List<SentenceText> sentences) {}

  private static final int BINARY_PROBE = 4096;

  private final Plan plan;
  private final List<Pipeline> pipelines = new ArrayList<>();

  private final Map<String, Long> countByStatus = new ConcurrentSkipListMap<>();

  ParseJob(Plan plan, int threads) {
    this.plan = plan;

    // A whole document has one CAS, so there the engine has the threads.
    Settings settings = plan.settings.with(Setting.THREADS, threads);
    for (int i = 0;
        i < (plan.format == Format.XMI || settings.get(Setting.ACROSS_DOCUMENTS) ? 1 : threads);
        i++) {
      pipelines.add(new Pipeline(plan.analyzer, settings));
    }
  }

  /** Returns how many sentences have had each status. */
  Map<String, Long> countByStatus() {
    return countByStatus;
  }

  /** Parses a file of a corpus, where a binary one is more likely a stray than a text. */
  void runFile(Path file, Consumer<byte[]> out) {
    try (InputStream input = new BufferedInputStream(InputOptions.open(file))) {
      input.mark(BINARY_PROBE);
      if (Encodings.decode(input.readNBytes(BINARY_PROBE)).indexOf('\0') >= 0) {
        throw new InvalidInputException(null, file + " is a binary file, not text", "");
      }
      input.reset();
      run(input, file.toString(), out);
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }

  /** The name's extension tells CoNLL-U and XMI from text. */
  void run(InputStream input, String name, Consumer<byte[]> out) throws IOException {
    Pipeline first = pipelines.get(0);
    first.endConversation();
    if (name.toLowerCase(Locale.ROOT).endsWith(".xmi")) {
      XmiDocument document = new XmiDocument(first.emptyCas());
      document.read(input, name);
      finish(
          first.parseCas(
              text -> SentenceReader.all(text, plan.layout, plan.analyzer.grammar().splitter())),
          document,
          out);
    } else if (plan.format == Format.XMI) {
      List<SentenceText> sentences = new ArrayList<>();
      String text;
      if (isTreebank(name)) {
        Stream.generate(source(input, name)).takeWhile(Objects::nonNull).forEach(sentences::addAll);
        text = sentences.stream().map(SentenceText::text).collect(Collectors.joining("\n"));
      } else {
        text = Encodings.decode(input.readAllBytes());
        sentences.addAll(SentenceReader.all(text, plan.layout, plan.analyzer.grammar().splitter()));
      }
      JCas jcas = first.parse(text, sentences);
      finish(jcas, new XmiDocument(jcas), out);
    } else {
      stream(source(input, name), out);
    }
  }

  private static boolean isTreebank(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".conllu");
  }

  private Supplier<@Nullable List<SentenceText>> source(InputStream input, String name) {
    if (!isTreebank(name)) {
      return new SentenceReader(input, name, plan.layout, plan.analyzer.grammar().splitter())::next;
    }
    ConlluReader treebank = new ConlluReader(input, name);
    return () -> {
      ConlluSentence entry = treebank.next();
      return entry == null ? null : List.of(SentenceText.of(entry));
    };
  }

  private void stream(Supplier<@Nullable List<SentenceText>> source, Consumer<byte[]> out) {
    Printer printer = plan.format.printer(plan.settings.get(Setting.RECORD_TIME));
    Deque<Pipeline> idle = new ConcurrentLinkedDeque<>(pipelines);
    OrderedWork.<Batch, byte[]>run(
        plan.format == Format.SVG || plan.tracer != null ? 1 : pipelines.size(),
        numbered(source),
        () -> {
          Pipeline pipeline = idle.remove();
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          return batch -> {
            bytes.reset();
            for (List<SentenceText> part : documents(batch.sentences)) {
              if (plan.tracer != null) {
                plan.tracer.accept(pipeline.tagger().words(part.get(0)));
              }
              if (plan.format == Format.TPTP) {
                part.forEach(sentence -> printLogic(pipeline, sentence, bytes));
              } else {
                List<SentenceText> read = new ArrayList<>(batch.before);
                read.addAll(part);
                Iterator<ParseOutcome> outcomes = pipeline.parseAll(read, "");
                batch.before.forEach(sentence -> outcomes.next());
                part.forEach(sentence -> print(printer, sentence, outcomes.next(), bytes));
              }
            }
            return bytes.toByteArray();
          };
        },
        out);
    out.accept(printer.end());
  }

  /**
   * A document with no tokens gets one outcome for all its sentences, so those go one by one. So do
   * lines with facts, since a pronoun must not look back to another line.
   */
  private List<List<SentenceText>> documents(List<SentenceText> batch) {
    return plan.tracer == null
            && (!plan.settings.get(Setting.WRITE_FACTS) || plan.layout == TextLayout.PROSE)
            && batch.get(0).tokenCount() > 0
        ? List.of(batch)
        : batch.stream().map(List::of).toList();
  }

  private boolean readsBack() {
    return plan.settings.get(Setting.WRITE_FACTS)
        && !plan.settings.get(Setting.ACROSS_DOCUMENTS)
        && plan.layout == TextLayout.PROSE
        && plan.tracer == null;
  }

  private Supplier<@Nullable Batch> numbered(Supplier<@Nullable List<SentenceText>> source) {
    AtomicLong count = new AtomicLong();
    AtomicReference<List<SentenceText>> last = new AtomicReference<>(List.of());
    return () -> {
      List<SentenceText> batch = source.get();
      return batch == null
          ? null
          : new Batch(
              last.getAndSet(
                  readsBack() ? batch.subList(batch.size() - 1, batch.size()) : List.of()),
              batch.stream().map(sentence -> sentence.numbered(count.incrementAndGet())).toList());
    };
  }

  private void print(
      Printer printer, SentenceText sentence, ParseOutcome outcome, ByteArrayOutputStream bytes) {
    countByStatus.merge(outcome.getStatus(), 1L, Long::sum);
    printer.print(
        plan.settings.get(Setting.ALTERNATIVES)
            ? SentenceText.under(outcome).numbered(sentence.number())
            : sentence,
        outcome,
        bytes);
  }

  private void printLogic(Pipeline pipeline, SentenceText sentence, ByteArrayOutputStream bytes) {
    Analysis analysis = plan.analyzer.parse(pipeline.tagger().words(sentence));
    countByStatus.merge(analysis.status(), 1L, Long::sum);
    bytes.writeBytes(TptpText.of(sentence, analysis).getBytes(StandardCharsets.US_ASCII));
  }

  private void finish(JCas jcas, XmiDocument document, Consumer<byte[]> out) {
    Printer printer = plan.format.printer(plan.settings.get(Setting.RECORD_TIME));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int number = 0;
    for (ParseOutcome outcome : JCasUtil.select(jcas, ParseOutcome.class)) {
      if (outcome.getGrammar().equals(plan.settings.get(Setting.GRAMMAR))) {
        SentenceText sentence = SentenceText.under(outcome).numbered(++number);
        if (plan.format == Format.TPTP) {
          printLogic(pipelines.get(0), sentence, bytes);
        } else {
          print(printer, sentence, outcome, bytes);
        }
      }
    }
    out.accept(bytes.toByteArray());
    if (plan.format == Format.XMI) {
      document.write(out);
    } else {
      out.accept(printer.end());
    }
  }
}
