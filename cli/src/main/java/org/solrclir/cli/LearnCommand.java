package org.solrclir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.solrclir.internal.alignment.LexiconLearner;
import org.solrclir.internal.formats.TranslationMemory;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Learns a lexicon file from translation memories. */
@Command(name = "learn", description = "Print a lexicon file learned from aligned sentences.")
final class LearnCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Rows of english<TAB>chinese, a TMX file or a PO file.")
  private List<Path> files;

  @Option(
      names = "--lang",
      paramLabel = "en|zh",
      description = "The language of the documents that the rows will search (default: en).")
  private Language searched = Language.ENGLISH;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    LexiconLearner learner = LexiconLearner.forMemory();
    for (Path file : files) {
      List<SentencePair> pairs = new ArrayList<>();
      int tooLong = TranslationMemory.read(file, pairs::add);
      int all = pairs.size() + tooLong;
      int used = 0;
      for (SentencePair pair : pairs) {
        used += learner.add(pair) ? 1 : 0;
      }
      err.printf(Locale.ROOT, "%s: %d sentence pairs", file, used);
      if (used < all) {
        err.printf(
            Locale.ROOT,
            ", and %d left out as repeats, wordless or over %d words",
            all - used,
            LexiconLearner.MAX_WORDS);
      }
      err.println();
    }
    LexiconFile.write(learn(learner, searched.other(), err), spec.commandLine().getOut());
    return 0;
  }

  /** The learner's rows for queries in a language. Their count goes to standard error. */
  static List<LexiconRow> learn(LexiconLearner learner, Language queries, PrintWriter err) {
    List<LexiconRow> rows = learner.learn(queries);
    err.printf(
        Locale.ROOT,
        "Learned %d rows from %d sentence pairs%s%n",
        rows.size(),
        learner.size(),
        learner.isSampled() ? ", an even sample of a text that is over the limit" : "");
    return rows;
  }
}
