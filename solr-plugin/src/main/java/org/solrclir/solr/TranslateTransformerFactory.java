package org.solrclir.solr;

import java.io.Closeable;
import java.io.IOException;
import java.util.Optional;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.transform.DocTransformer;
import org.apache.solr.response.transform.TransformerFactory;
import org.solrclir.document.GistTranslator;
import org.solrclir.document.TextTranslator;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.hits.CachingTranslator;
import org.solrclir.solr.internal.hits.HitBudget;
import org.solrclir.solr.internal.hits.OwnTranslator;
import org.solrclir.solr.internal.hits.SearchTranslations;
import org.solrclir.solr.internal.hits.ServerSettings;
import org.solrclir.solr.internal.hits.ServerTranslator;
import org.solrclir.solr.internal.hits.TranslateArguments;
import org.solrclir.solr.internal.hits.TranslateTransformer;

/**
 * The {@code [clir.translate f=text]} document transformer: a field of each hit, or its best
 * snippets, in the reader's language.
 *
 * <pre>{@code
 * <transformer name="clir.translate" class="org.solrclir.solr.TranslateTransformerFactory">
 *   <int name="maxChars">10000</int>
 *   <int name="maxRequestChars">200000</int>
 *   <int name="cacheMB">16</int>
 *   <str name="libretranslate">http://localhost:5000</str>
 * </transformer>
 * }</pre>
 *
 * <p>All settings are optional. {@code libretranslate}, or {@code llm} with {@code model}, names a
 * server that translates, with the gist as its fallback. Or {@code translator} names a {@link
 * TextTranslator} whose public constructor takes a {@link Lexicon}, a {@code Map<String, String>}
 * of the list {@code settings}, both or nothing. It is made anew when the dictionary changes.
 */
public final class TranslateTransformerFactory extends TransformerFactory implements Closeable {
  private static final int DEFAULT_MAX_CHARS = 10_000;
  private static final int HIGHEST_MAX_CHARS = 10_000_000;
  private static final int HIGHEST_REQUEST_CHARS = 1_000_000_000;

  /** By default a request has room for so many whole fields: two for each of ten hits. */
  private static final int FIELDS_PER_REQUEST = 20;

  private static final int DEFAULT_CACHE_MB = 16;
  private static final int HIGHEST_CACHE_MB = 65_536;

  private int maxChars = DEFAULT_MAX_CHARS;
  private int maxRequestChars = FIELDS_PER_REQUEST * DEFAULT_MAX_CHARS;
  private int cacheMegabytes = DEFAULT_CACHE_MB;
  private Optional<OwnTranslator> own = Optional.empty();
  private Optional<ServerSettings> serverSettings = Optional.empty();
  private Optional<ServerTranslator> server = Optional.empty();

  @Override
  public void init(NamedList<?> args) {
    Settings settings = Settings.of(args, "the clir.translate transformer");
    maxChars = settings.number("maxChars", 1, HIGHEST_MAX_CHARS, DEFAULT_MAX_CHARS);
    maxRequestChars =
        settings.number(
            "maxRequestChars",
            1,
            HIGHEST_REQUEST_CHARS,
            FIELDS_PER_REQUEST * Math.max(maxChars, DEFAULT_MAX_CHARS));
    cacheMegabytes = settings.number("cacheMB", 0, HIGHEST_CACHE_MB, DEFAULT_CACHE_MB);
    own =
        settings.text("translator").map(name -> new OwnTranslator(name, settings.map("settings")));
    serverSettings = ServerSettings.read(settings);
    settings.refuseTheRest();
    if (own.isPresent() && serverSettings.isPresent()) {
      throw settings.refusal("takes a translator or a server, not both");
    }
  }

  @Override
  public DocTransformer create(String name, SolrParams params, SolrQueryRequest request) {
    TranslateArguments arguments = TranslateArguments.of(params, request);
    SolrCore core = request.getCore();
    return new TranslateTransformer(
        name,
        arguments,
        request,
        ClirQParserPlugin.serviceOf(core)
            .dictionary(request)
            .derived(this, lexicon -> translator(core, lexicon)),
        server(core).map(shared -> SearchTranslations.of(request, shared)),
        maxChars,
        new HitBudget(request, maxRequestChars));
  }

  private TextTranslator translator(SolrCore core, Lexicon lexicon) {
    TextTranslator translator =
        own.isEmpty()
            ? new GistTranslator(lexicon)
            : own.get().create(core.getResourceLoader(), lexicon);
    return new CachingTranslator(translator, (long) cacheMegabytes << 20);
  }

  private synchronized Optional<ServerTranslator> server(SolrCore core) {
    if (server.isEmpty()) {
      server =
          serverSettings.map(
              named -> new ServerTranslator(named, (long) cacheMegabytes << 20, core));
    }
    return server;
  }

  /** Ends a server's threads and connections. Solr calls it when the core closes. */
  @Override
  public void close() throws IOException {
    synchronized (this) {
      if (server.isPresent()) {
        server.get().close();
      } else if (serverSettings.isPresent()) {
        serverSettings.get().server().close();
      }
    }
  }
}
