package org.unilr.internal.app.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.unilr.internal.app.format.CsvPrinter;
import org.unilr.internal.app.format.Format;
import org.unilr.internal.app.format.Printer;
import org.unilr.internal.app.format.Printer.Entry;
import org.unilr.internal.app.format.SentenceReader;
import org.unilr.internal.app.format.Table;
import org.unilr.internal.app.format.TextLayout;
import org.unilr.internal.app.format.TptpText;
import org.unilr.internal.app.format.XmiDocument;
import org.unilr.internal.app.pipeline.CasPipeline;
import org.unilr.internal.app.pipeline.Pipeline;
import org.unilr.internal.app.pipeline.Tagger;
import org.unilr.internal.engine.Analyzer;
import org.unilr.internal.engine.output.Coreference;
import org.unilr.internal.engine.output.TextParser;
import org.unilr.internal.engine.reading.Analysis;
import org.unilr.internal.engine.settings.Setting;
import org.unilr.internal.engine.settings.Settings;
import org.unilr.internal.result.SentenceResult;
import org.unilr.internal.result.SentenceText;
import org.unilr.internal.support.collect.Lazy;
import org.unilr.internal.support.collect.OrderedWork;
import org.unilr.internal.support.diagnostic.InvalidInputException;
import org.unilr.internal.support.file.FileErrors;
import org.unilr.internal.support.text.Encodings;
import org.unilr.internal.support.text.InputWord;
import org.unilr.internal.tools.conllu.ConlluReader;
import org.unilr.internal.tools.conllu.ConlluSentence;

/** Parses one input after another into one format, with pipelines that it keeps between them. */
final class ParseJob {
  /**
   * What all jobs of a command share.
   *
   * @param countByStatus how many sentences have had each status; any thread may add to it
   */
  record Plan(
      Analyzer analyzer,
      Settings settings,
      Format format,
      TextLayout layout,
      @Nullable Consumer<List<InputWord>> tracer,
      Map<String, Long> countByStatus) {
    /** Returns what an output starts with, however many inputs go into it. */
    byte[] header() {
      return format == Format.CSV ? CsvPrinter.header(new Table(analyzer.examples())) : new byte[0];
    }
  }

  private static final int BINARY_PROBE = 4096;

  private final Plan plan;
  private final List<Pipeline> pipelines = new ArrayList<>();
  private final Lazy<CasPipeline> casPipeline;

  ParseJob(Plan plan, int threads) {
    this.plan = plan;
    int trees = plan.format.needsTrees() ? Integer.MAX_VALUE : 0;
    boolean isSerial =
        plan.format == Format.XMI
            || plan.format == Format.SVG
            || plan.tracer != null
            || plan.settings.get(Setting.ACROSS_DOCUMENTS);
    while (pipelines.size() < (isSerial ? 1 : threads)) {
      pipelines.add(
          new Pipeline(
              plan.analyzer, new Tagger(plan.analyzer), new TextParser(plan.settings, trees)));
    }
    // A whole document has one CAS, whose parser has threads of its own.
    Settings ofCas = plan.settings.with(Setting.THREADS, threads);
    casPipeline = new Lazy<>(() -> new CasPipeline(pipelines.get(0), ofCas, trees));
  }

  /** Parses a file of a corpus, where a binary one is more likely a stray than a text. */
  void runFile(Path file, Consumer<byte[]> out) {
    try (InputStream input = new BufferedInputStream(InputOptions.open(file))) {
      input.mark(BINARY_PROBE);
      if (Encodings.decode(input.readNBytes(BINARY_PROBE)).indexOf('\0') >= 0) {
        throw new InvalidInputException(file + " is a binary file, not text", "");
      }
      input.reset();
      run(input, file.toString(), out);
    } catch (IOException e) {
      throw FileErrors.unreadable(file, e);
    }
  }

  /** The name's extension tells CoNLL-U and XMI from text. */
  void run(InputStream input, String name, Consumer<byte[]> out) throws IOException {
    if (isXmi(name) || plan.format == Format.XMI) {
      parseCas(input, name, out);
    } else {
      Printer printer = printer(name, true);
      stream(source(input, name), printer, out);
      out.accept(printer.end());
    }
  }

  private Printer printer(String name, boolean isEnglish) {
    if (plan.format == Format.CSV) {
      return new CsvPrinter(
          new Table(plan.analyzer.examples()),
          name.equals(InputOptions.STANDARD_INPUT) ? "" : name);
    }
    return plan.format.printer(plan.settings.get(Setting.RECORD_TIME), isEnglish);
  }

  static boolean isXmi(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".xmi");
  }

  private static boolean isTreebank(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".conllu");
  }

  private List<SentenceText> split(String text) {
    return SentenceReader.all(text, plan.layout, plan.analyzer.grammar().splitter());
  }

  private void parseCas(InputStream input, String name, Consumer<byte[]> out) throws IOException {
    CasPipeline pipeline = casPipeline.get();
    JCas jcas = pipeline.emptyCas();
    XmiDocument document = new XmiDocument(jcas);
    if (isXmi(name)) {
      document.read(input, name);
      pipeline.complete(this::split);
    } else if (isTreebank(name)) {
      List<SentenceText> sentences =
          Stream.generate(new ConlluReader(input, name)::next)
              .takeWhile(Objects::nonNull)
              .map(entry -> entry.text(plan.settings.get(Setting.USE_DEPENDENCIES)))
              .toList();
      jcas.setDocumentText(
          sentences.stream().map(SentenceText::text).collect(Collectors.joining("\n")));
      pipeline.add(jcas.getDocumentText(), sentences);
    } else {
      jcas.setDocumentText(Encodings.decode(input.readAllBytes()));
      pipeline.add(jcas.getDocumentText(), split(jcas.getDocumentText()));
    }
    Printer printer = printer(name, document.isEnglish());
    AtomicLong count = new AtomicLong();
    pipeline.parse(
        result -> {
          Entry entry = new Entry(result.sentence(), count.incrementAndGet(), null);
          out.accept(print(entry, () -> result, pipelines.get(0), printer));
        });
    if (plan.format == Format.XMI) {
      document.write(out);
    }
    out.accept(printer.end());
  }

  /** Returns what gives the entries that have arrived, or none at the end. */
  private Supplier<List<Entry>> source(InputStream input, String name) {
    AtomicLong count = new AtomicLong();
    if (isTreebank(name)) {
      ConlluReader treebank = new ConlluReader(input, name);
      return () -> {
        ConlluSentence next = treebank.next();
        return next == null
            ? List.of()
            : List.of(
                new Entry(
                    next.text(plan.settings.get(Setting.USE_DEPENDENCIES)),
                    count.incrementAndGet(),
                    next));
      };
    }
    SentenceReader reader =
        new SentenceReader(input, name, plan.layout, plan.analyzer.grammar().splitter());
    return () ->
        reader.next().stream()
            .map(sentence -> new Entry(sentence, count.incrementAndGet(), null))
            .toList();
  }

  private void stream(Supplier<List<Entry>> source, Printer printer, Consumer<byte[]> out) {
    pipelines.get(0).parser().endConversation();
    Deque<Pipeline> idle = new ConcurrentLinkedDeque<>(pipelines);
    TextParser inOrder = new TextParser(plan.settings, 0);
    OrderedWork.<List<Entry>, List<Supplier<byte[]>>>run(
        pipelines.size(),
        () -> Optional.of(source.get()).filter(entries -> !entries.isEmpty()).orElse(null),
        () -> {
          Pipeline pipeline = idle.remove();
          return batch -> {
            Pipeline ready = pipeline.readingAhead(batch.stream().map(Entry::sentence).toList());
            return batch.stream().map(entry -> start(entry, ready, inOrder, printer)).toList();
          };
        },
        batch -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          batch.forEach(rest -> bytes.writeBytes(rest.get()));
          out.accept(bytes.toByteArray());
        });
  }

  /**
   * Does what any thread can do for a sentence, and returns the rest, which is to be done in the
   * order of the text.
   */
  private Supplier<byte[]> start(
      Entry entry, Pipeline pipeline, TextParser inOrder, Printer printer) {
    if (plan.tracer != null) {
      plan.tracer.accept(pipeline.tagger().words(entry.sentence()));
    }
    if (plan.layout == TextLayout.PROSE && plan.settings.extracts() && plan.format != Format.TPTP) {
      TextParser.Started started = pipeline.start(entry.sentence());
      return () -> print(entry, () -> inOrder.finish(started, Coreference.NONE), pipeline, printer);
    }
    byte[] bytes = print(entry, () -> pipeline.parse(entry.sentence(), false), pipeline, printer);
    return () -> bytes;
  }

  /** A formula is read off the analysis itself, so TPTP has no need of the result. */
  private byte[] print(
      Entry entry, Supplier<SentenceResult> parse, Pipeline pipeline, Printer printer) {
    if (plan.format == Format.TPTP) {
      Analysis analysis = plan.analyzer.parse(pipeline.tagger().words(entry.sentence()));
      plan.countByStatus.merge(analysis.status(), 1L, Long::sum);
      return TptpText.of(entry.sentence(), entry.number(), analysis).getBytes(US_ASCII);
    }
    SentenceResult result = parse.get();
    plan.countByStatus.merge(result.status(), 1L, Long::sum);
    return printer.print(result, entry);
  }
}
