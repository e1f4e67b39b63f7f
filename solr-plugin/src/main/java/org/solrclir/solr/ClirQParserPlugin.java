package org.solrclir.solr;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.util.ResourceLoader;
import org.apache.lucene.util.ResourceLoaderAware;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.syntax.TripleTable;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.dictionary.LiveLexicon;
import org.solrclir.solr.internal.parser.ClirQParser;
import org.solrclir.solr.internal.translation.Translations;

/**
 * The {@code clir} query parser: edismax for queries in another language than the documents.
 *
 * <pre>{@code
 * <queryParser name="clir" class="org.solrclir.solr.ClirQParserPlugin">
 *   <str name="lexicon">terms.tsv</str>
 * </queryParser>
 * }</pre>
 *
 * <p>{@code lexicon} is optional. It names lexicon files in the configset, separated by commas. So
 * is {@code triples}, which names tables of triples in the languages of the queries.
 */
public final class ClirQParserPlugin extends QParserPlugin implements ResourceLoaderAware {
  /** The name that the parser is usually registered under. */
  public static final String NAME = "clir";

  private static final String LEXICON = "lexicon";
  private static final String TRIPLES = "triples";

  private final List<String> files = new ArrayList<>();
  private final List<String> tableFiles = new ArrayList<>();
  private final List<TripleTable> tables = new ArrayList<>();
  private Layer configured;
  private volatile Attached attached;

  /** What needs the core. */
  private record Attached(LiveLexicon lexicon, Translations translations) {}

  @Override
  public void init(NamedList<?> args) {
    Settings settings = new Settings(args, "the clir query parser");
    settings.take(LEXICON).forEach(names -> files.addAll(List.of(names.split(","))));
    settings.take(TRIPLES).forEach(names -> tableFiles.addAll(List.of(names.split(","))));
    settings.refuseTheRest();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    configured = Layer.read(loader, files);
    for (String name : tableFiles) {
      try (InputStream in = loader.openResource(name.strip())) {
        tables.add(TripleTable.read(in, name));
      }
    }
  }

  /** The core's lexicon as it is now: the same instance until the dictionary changes. */
  LayeredLexicon lexicon(SolrCore core) {
    return attachTo(core).lexicon().get();
  }

  /** A parser may not be SolrCoreAware, so it meets its one core in the first request. */
  private Attached attachTo(SolrCore core) {
    if (attached == null) {
      synchronized (this) {
        if (attached == null) {
          LiveLexicon lexicon = new LiveLexicon(core, configured);
          attached = new Attached(lexicon, new Translations(core, nameIn(core), lexicon, tables));
        }
      }
    }
    return attached;
  }

  @Override
  public QParser createParser(
      String query, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
    return new ClirQParser(
        query, localParams, params, request, attachTo(request.getCore()).translations());
  }

  @Override
  public String getDescription() {
    return "Cross-language query parser";
  }

  /** The name under which a core has this parser. */
  static String nameIn(SolrCore core) {
    return Stream.concat(
            Stream.of(NAME),
            core.getSolrConfig().getPluginInfos(QParserPlugin.class.getName()).stream()
                .map(info -> info.name))
        .filter(name -> core.getQueryPlugin(name) instanceof ClirQParserPlugin)
        .findFirst()
        .orElseThrow(
            () ->
                new SolrException(
                    SolrException.ErrorCode.BAD_REQUEST,
                    "this collection has no clir query parser; register "
                        + ClirQParserPlugin.class.getName()));
  }
}
