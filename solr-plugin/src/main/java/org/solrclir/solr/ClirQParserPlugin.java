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
import org.apache.solr.core.SolrResourceLoader;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.search.QParser;
import org.apache.solr.search.QParserPlugin;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.triples.TripleTable;
import org.solrclir.select.Strategy;
import org.solrclir.solr.internal.config.OwnClasses;
import org.solrclir.solr.internal.config.PluginVersion;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.dictionary.ConfiguredGlossaries;
import org.solrclir.solr.internal.dictionary.HttpCaching;
import org.solrclir.solr.internal.dictionary.LiveLexicon;
import org.solrclir.solr.internal.parser.ClirQParser;
import org.solrclir.solr.internal.parser.QuestionParser;
import org.solrclir.solr.internal.request.StrategyCatalog;
import org.solrclir.solr.internal.section.SectionWriter;
import org.solrclir.solr.internal.shards.ShardProtocol;
import org.solrclir.solr.internal.translation.TranslationService;
import org.solrclir.solr.internal.translation.WarmUp;
import org.solrclir.translate.CandidateSource;

/**
 * The {@code clir} query parser: edismax for queries in another language than the documents.
 *
 * <pre>{@code
 * <queryParser name="clir" class="org.solrclir.solr.ClirQParserPlugin">
 *   <str name="lexicon">terms.tsv</str>
 * </queryParser>
 * }</pre>
 *
 * <p>All settings are optional. {@code warmUp}, true by default, loads the lexicon and its tables
 * with the core. The others are lists, separated by commas. {@code lexicon} names lexicon files in
 * the configset, and {@code triples} tables of triples in the languages of the queries. {@code
 * strategies} and {@code candidateSources} name your own {@link Strategy} and {@link
 * CandidateSource} classes, each with a public constructor that takes nothing.
 */
public final class ClirQParserPlugin extends QParserPlugin implements ResourceLoaderAware {
  /** The name that the parser is usually registered under. */
  public static final String NAME = "clir";

  private List<String> lexiconFiles = List.of();
  private List<String> tripleFiles = List.of();
  private List<String> strategyClasses = List.of();
  private List<String> sourceClasses = List.of();
  private boolean warmsUp;
  private volatile List<Strategy> strategies = List.of();
  private volatile List<CandidateSource> sources = List.of();
  private volatile Resources resources;
  private volatile TranslationService service;

  /** The contents of the configured files. */
  private record Resources(Layer lexicon, List<TripleTable> triples) {}

  @Override
  public void init(NamedList<?> args) {
    Settings settings = Settings.of(args, "the clir query parser");
    lexiconFiles = settings.files("lexicon");
    tripleFiles = settings.files("triples");
    strategyClasses = settings.classes("strategies");
    sourceClasses = settings.classes("candidateSources");
    warmsUp = settings.flag("warmUp", true);
    settings.refuseTheRest();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    strategies = OwnClasses.strategies(loader, strategyClasses);
    sources = OwnClasses.instances(loader, sourceClasses, CandidateSource.class);
    // A package's loader sees only its own jars, so there the files must wait for the core.
    boolean ofPackage = loader instanceof SolrResourceLoader solr && solr.getSolrConfig() == null;
    if (!ofPackage) {
      resources = read(loader);
    }
    if (warmsUp) {
      WarmUp.once();
    }
  }

  /** Runs once, as soon as the core's own loader is at hand. */
  private Resources read(ResourceLoader loader) throws IOException {
    if (loader instanceof SolrResourceLoader solr && solr.getSolrConfig() != null) {
      HttpCaching.warnIfOn(solr.getSolrConfig());
    }
    List<TripleTable> triples = new ArrayList<>();
    for (String name : tripleFiles) {
      try (InputStream in = loader.openResource(name)) {
        triples.add(TripleTable.read(in, name));
      }
    }
    return new Resources(ConfiguredGlossaries.read(loader, lexiconFiles), triples);
  }

  /** A parser may not be SolrCoreAware, so the first request for it builds the core's service. */
  private TranslationService service(SolrCore core) {
    if (service == null) {
      synchronized (this) {
        if (service == null) {
          service = newService(core);
        }
      }
    }
    return service;
  }

  private TranslationService newService(SolrCore core) {
    try {
      Resources files = resources == null ? read(core.getResourceLoader()) : resources;
      return new TranslationService(
          core,
          nameIn(core),
          new LiveLexicon(core, files.lexicon()),
          new StrategyCatalog(strategies, files.triples()),
          sources);
    } catch (IOException e) {
      throw new SolrException(
          SolrException.ErrorCode.SERVICE_UNAVAILABLE,
          "the clir query parser cannot read its files: " + e.getMessage(),
          e);
    }
  }

  @Override
  public QParser createParser(
      String query, SolrParams localParams, SolrParams params, SolrQueryRequest request) {
    TranslationService translations = service(request.getCore());
    SectionWriter.hideFromDebugging(request);
    return ShardProtocol.isQuestion(request)
        ? new QuestionParser(request, translations)
        : new ClirQParser(query, localParams, params, request, translations);
  }

  @Override
  public String getDescription() {
    return PluginVersion.appendTo("Cross-language query parser");
  }

  /** The translation service of a core's parser, for the other plugins. */
  static TranslationService serviceOf(SolrCore core) {
    return ((ClirQParserPlugin) core.getQueryPlugin(nameIn(core))).service(core);
  }

  /** The name under which a core has this parser. */
  private static String nameIn(SolrCore core) {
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
