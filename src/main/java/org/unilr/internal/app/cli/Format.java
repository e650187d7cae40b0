package org.unilr.internal.app.cli;

/** The output formats of {@code unilr parse}. */
enum Format {
  TEXT("txt"),
  JSONL("jsonl"),
  PENN("mrg"),
  CONLLU("conllu"),
  XMI("xmi"),
  SVG("svg");

  final String extension;

  Format(String extension) {
    this.extension = extension;
  }
}
