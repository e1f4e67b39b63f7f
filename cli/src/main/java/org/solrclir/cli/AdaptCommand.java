package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.solr.client.solrj.SolrServerException;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints a lexicon file for the user's index. */
@Command(name = "adapt", description = "Print a lexicon file for your index, and apply it.")
final class AdaptCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private IndexOptions index;
  @Mixin private ModelOptions model;
  @Mixin private TranslatedOptions translated;
  @Mixin private ApplyOptions apply;
  @Mixin private GlossaryOptions glossaries;

  @Option(
      names = "--rows",
      paramLabel = "FILE",
      description = "Take the rows of this file too, such as an earlier run's. May be repeated.")
  private List<Path> files = List.of();

  @Override
  public Integer call() throws IOException, SolrServerException {
    model.check();
    if (!model.isGiven() && !translated.isGiven() && files.isEmpty()) {
      throw new Usage(spec)
          .mistake("say where the rows come from: --llm, --translated, --field-pair or --rows");
    }
    if (model.isDryRun()) {
      model.rows(index);
      return 0;
    }
    apply.check(index);
    List<LexiconRow> rows = new ArrayList<>(glossaries.read(files));
    // What may fail for a bad file comes before what costs money.
    rows.addAll(translated.rows(index));
    rows.addAll(model.rows(index));
    rows = merged(rows);
    LexiconFile.write(rows, spec.commandLine().getOut());
    apply.carryOut(rows, index);
    return 0;
  }

  /** One row for each pair and region: a ban if there is one, or else the heaviest. */
  private static List<LexiconRow> merged(List<LexiconRow> rows) {
    LayeredLexicon lexicon = LayeredLexicon.bundled();
    Map<List<Object>, LexiconRow> byPair = new LinkedHashMap<>();
    for (LexiconRow row : rows) {
      byPair.merge(
          List.of(lexicon.key(row.chinese()), lexicon.key(row.english()), row.region()),
          row,
          (kept, other) ->
              !kept.isBan() && (other.isBan() || other.weight() > kept.weight()) ? other : kept);
    }
    return List.copyOf(byPair.values());
  }
}
