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
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.syntax.TripleTable;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.dictionary.LiveLexicon;
import org.solrclir.solr.internal.parser.ClirQParser;
import org.solrclir.solr.internal.translation.TranslationSource;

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

  private List<String> lexiconFiles = List.of();
  private List<String> tripleFiles = List.of();
  private volatile Resources resources;
  private volatile Attached attached;

  /** What the files hold. */
  private record Resources(Layer lexicon, List<TripleTable> triples) {}

  /** What needs the core. */
  private record Attached(LiveLexicon lexicon, TranslationSource translations) {}

  @Override
  public void init(NamedList<?> args) {
    Settings settings = Settings.of(args, "the clir query parser");
    lexiconFiles = settings.files("lexicon");
    tripleFiles = settings.files("triples");
    settings.refuseTheRest();
  }

  @Override
  public void inform(ResourceLoader loader) throws IOException {
    // A package's loader sees only its own jars, so there the files must wait for the core.
    boolean ofPackage = loader instanceof SolrResourceLoader solr && solr.getSolrConfig() == null;
    if (!ofPackage) {
      resources = read(loader);
    }
  }

  private Resources read(ResourceLoader loader) throws IOException {
    List<TripleTable> triples = new ArrayList<>();
    for (String name : tripleFiles) {
      try (InputStream in = loader.openResource(name)) {
        triples.add(TripleTable.read(in, name));
      }
    }
    return new Resources(Layer.read(loader, lexiconFiles), triples);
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
          attached = attach(core);
        }
      }
    }
    return attached;
  }

  private Attached attach(SolrCore core) {
    try {
      Resources files = resources == null ? read(core.getResourceLoader()) : resources;
      LiveLexicon lexicon = new LiveLexicon(core, files.lexicon());
      return new Attached(
          lexicon, new TranslationSource(core, nameIn(core), lexicon, files.triples()));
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
