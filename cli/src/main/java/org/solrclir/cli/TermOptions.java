package org.solrclir.cli;

import java.io.IOException;
import java.util.List;
import org.solrclir.cli.internal.Progress;
import org.solrclir.internal.adapting.IndexTerms;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.internal.formats.TermTable;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say which of an index's terms are to be translated. */
final class TermOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "How many of the index's terms to take (default: ${DEFAULT-VALUE}).")
  private int top = 2000;

  /** The most useful terms of the index, given what the lexicon covers. */
  TermTable find(IndexOptions index, LayeredLexicon lexicon) throws IOException {
    new Usage(command).checkRange("--top", 1, IndexTerms.MAX_TERMS);
    DocSource docs = index.docs();
    Language language = index.language();
    IndexTerms.Texts texts =
        sink -> {
          Progress progress = new Progress(command.commandLine().getErr(), "Reading documents");
          docs.forEach(
              doc -> {
                sink.accept(doc.content());
                progress.advance(1);
              });
        };
    List<TermTable.Term> terms =
        IndexTerms.of(texts, language, lexicon, top).stream()
            .map(term -> new TermTable.Term(term.text(), term.example(), term.documents()))
            .toList();
    if (terms.isEmpty()) {
      throw new InputException(
          index.name(), "has no words in the language '" + language.code() + "'");
    }
    return new TermTable(language, "documents", terms);
  }
}
