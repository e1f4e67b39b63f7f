package org.solrclir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.solrclir.cli.internal.remote.SearchResults;
import org.solrclir.internal.association.RegionalLexicon;
import org.solrclir.internal.association.Variety;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.internal.formats.TermList;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.mining.TermMiner;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints the pairs that a mixed text explains. */
@Command(
    name = "mine",
    description = "Print a lexicon file mined from Chinese text with English terms in it.")
final class MineCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private TextSources sources;

  @Mixin private SearchOptions search;
  @Mixin private AssociationOptions association;

  @Option(
      names = "--terms",
      paramLabel = "FILE",
      description = "Look only for these terms, one a line (default: every pair).")
  private Path termsFile;

  @Override
  public Integer call() throws IOException {
    LayeredLexicon lexicon = LayeredLexicon.bundled();
    List<String> terms = termsFile == null ? List.of() : TermList.read(termsFile);
    association.check(!terms.isEmpty());
    List<DocSource> texts = new ArrayList<>(sources.list());
    Optional<SearchResults> found = search.search(terms, sources.timeout());
    found.ifPresent(texts::add);
    if (texts.isEmpty()) {
      throw new Usage(spec).mistake("name a file or a folder to read, or --solr, or --searxng");
    }
    mine(DocSource.concat(texts), terms, lexicon);
    if (found.isPresent()) {
      found.get().checkComplete();
    }
    return 0;
  }

  private void mine(DocSource docs, List<String> terms, LayeredLexicon lexicon) throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    if (association.links()) {
      Variety other = association.link();
      RegionalLexicon.write(association.lexicon(docs, lexicon).links(terms, other), other, out);
      return;
    }
    List<LexiconRow> rows = new ArrayList<>();
    if (association.usesPatterns()) {
      rows.addAll(byPatterns(docs, terms, lexicon));
    }
    List<String> left = unexplained(terms, rows, lexicon);
    if (association.usesAssociation() && !left.isEmpty()) {
      rows.addAll(association.lexicon(docs, lexicon).rows(left));
      rows.sort(Comparator.comparingDouble(LexiconRow::weight).reversed());
    }
    LexiconFile.write(rows, out);
  }

  private static List<String> unexplained(
      List<String> terms, List<LexiconRow> rows, LayeredLexicon lexicon) {
    UnaryOperator<String> key = term -> String.join("", EnglishWords.of(lexicon.key(term)));
    Set<String> explained =
        rows.stream()
            .flatMap(row -> Stream.of(row.chinese(), row.english()))
            .map(key)
            .collect(Collectors.toSet());
    return terms.stream().filter(term -> !explained.contains(key.apply(term))).toList();
  }

  private List<LexiconRow> byPatterns(DocSource docs, List<String> terms, LayeredLexicon lexicon)
      throws IOException {
    TermMiner miner = terms.isEmpty() ? new TermMiner(lexicon) : new TermMiner(lexicon, terms);
    docs.forEach(
        doc -> {
          if (association.admits(doc.region())) {
            miner.read(doc.content(), doc.region());
          }
        });
    if (miner.forgotten() > 0) {
      spec.commandLine()
          .getErr()
          .println(
              "clir: "
                  + miner.forgotten()
                  + " rare terms were dropped for lack of room; mine the text in parts to keep them");
    }
    return miner.rows();
  }
}
