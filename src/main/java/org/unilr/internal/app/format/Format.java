package org.unilr.internal.app.format;

import org.unilr.internal.result.SyntaxTree;

/** The output formats of {@code unilr parse}. */
public enum Format {
  TEXT("txt"),
  JSONL("jsonl"),
  CSV("csv"),
  PENN("mrg"),
  CONLLU("conllu"),
  XMI("xmi"),
  SVG("svg"),
  TPTP("p");

  public final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  /** Tells whether the printer needs each reading's {@link SyntaxTree}. */
  public boolean needsTrees() {
    return this == TEXT || this == SVG || this == CONLLU;
  }

  /**
   * Returns a printer for one file. XMI is written from the CAS, TPTP by {@link TptpText}, and CSV
   * by {@link CsvPrinter}.
   *
   * @param isEnglish false if the file says that it is in another language
   */
  public Printer printer(boolean timing, boolean isEnglish) {
    return switch (this) {
      case TEXT -> new TextPrinter(timing);
      case JSONL -> (result, entry) -> ResultJson.line(result, timing);
      case PENN -> new BracketPrinter();
      case CONLLU -> new ConlluPrinter(isEnglish);
      case SVG -> new SvgPrinter();
      case CSV, XMI, TPTP -> (result, entry) -> new byte[0];
    };
  }
}
