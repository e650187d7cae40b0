package org.unilr.internal.app.format;

/** The output formats of {@code unilr parse}. */
public enum Format {
  TEXT("txt"),
  JSONL("jsonl"),
  PENN("mrg"),
  CONLLU("conllu"),
  XMI("xmi"),
  SVG("svg"),
  TPTP("p");

  public final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  /**
   * Returns a printer for one file. XMI is written a document at a time, and TPTP without a CAS.
   */
  public Printer printer(boolean timing) {
    return switch (this) {
      case TEXT -> new TextPrinter(timing);
      case JSONL -> new JsonPrinter(timing);
      case PENN -> new BracketPrinter();
      case CONLLU -> new ConlluPrinter();
      case SVG -> new SvgPrinter();
      case XMI, TPTP -> (sentence, outcome, out) -> {};
    };
  }
}
