package org.solrclir.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.solrclir.internal.lexicon.LayeredLexicon;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Lists the terms of an index that are worth translating. */
@Command(
    name = "terms",
    description = "Print a table of your index's terms to be translated, the most useful first.")
final class TermsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private IndexOptions index;

  @Mixin private TermOptions terms;

  @Mixin private LexiconOption known;

  @Override
  public Integer call() throws IOException {
    terms
        .find(index, LayeredLexicon.bundled().with(known.rows()))
        .write(spec.commandLine().getOut());
    return 0;
  }
}
