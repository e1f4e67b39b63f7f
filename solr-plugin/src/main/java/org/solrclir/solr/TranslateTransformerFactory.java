package org.solrclir.solr;

import java.lang.reflect.Constructor;
import java.util.List;
import org.apache.solr.common.SolrException;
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
import org.solrclir.solr.internal.hits.TranslateArguments;
import org.solrclir.solr.internal.hits.TranslateTransformer;

/**
 * The {@code [clir.translate f=text]} document transformer: a field of each hit, or its best
 * snippets, in the reader's language.
 *
 * <pre>{@code
 * <transformer name="clir.translate" class="org.solrclir.solr.TranslateTransformerFactory">
 *   <int name="maxChars">10000</int>
 *   <int name="cacheMB">16</int>
 *   <str name="translator">com.example.MyTranslator</str>
 * </transformer>
 * }</pre>
 *
 * <p>All settings are optional. {@code translator} names a {@link TextTranslator} whose public
 * constructor takes a {@link Lexicon} or nothing. It is made anew when the dictionary changes.
 */
public final class TranslateTransformerFactory extends TransformerFactory {
  private static final int DEFAULT_MAX_CHARS = 10_000;
  private static final int HIGHEST_MAX_CHARS = 10_000_000;
  private static final int DEFAULT_CACHE_MB = 16;
  private static final int HIGHEST_CACHE_MB = 65_536;

  private int maxChars = DEFAULT_MAX_CHARS;
  private int cacheMegabytes = DEFAULT_CACHE_MB;
  private String translatorClass;
  private Edition edition;

  /** A translator, and the state of the dictionary that it and its cache are good for. */
  private record Edition(Lexicon lexicon, TextTranslator translator) {}

  @Override
  public void init(NamedList<?> args) {
    Settings settings = Settings.of(args, "the clir.translate transformer");
    maxChars = settings.number("maxChars", 1, HIGHEST_MAX_CHARS, DEFAULT_MAX_CHARS);
    cacheMegabytes = settings.number("cacheMB", 0, HIGHEST_CACHE_MB, DEFAULT_CACHE_MB);
    translatorClass = settings.text("translator").orElse(null);
    settings.refuseTheRest();
  }

  @Override
  public DocTransformer create(String name, SolrParams params, SolrQueryRequest request) {
    TranslateArguments arguments = TranslateArguments.of(params, request);
    return new TranslateTransformer(
        name, arguments, request, translator(request.getCore()), maxChars);
  }

  private synchronized TextTranslator translator(SolrCore core) {
    Lexicon lexicon = ClirQParserPlugin.serviceOf(core).lexicon();
    if (edition == null || edition.lexicon() != lexicon) {
      TextTranslator translator =
          translatorClass == null ? new GistTranslator(lexicon) : load(core, lexicon);
      edition =
          new Edition(lexicon, new CachingTranslator(translator, (long) cacheMegabytes << 20));
    }
    return edition.translator();
  }

  /** Solr gives a transformer no resource loader, so the class is loaded by the first request. */
  private TextTranslator load(SolrCore core, Lexicon lexicon) {
    try {
      Class<? extends TextTranslator> type =
          core.getResourceLoader().findClass(translatorClass, TextTranslator.class);
      for (Constructor<?> constructor : type.getConstructors()) {
        if (List.of(constructor.getParameterTypes()).equals(List.of(Lexicon.class))) {
          return type.cast(constructor.newInstance(lexicon));
        }
      }
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException | ClassCastException | SolrException e) {
      throw new SolrException(
          SolrException.ErrorCode.SERVER_ERROR,
          "cannot make the translator "
              + translatorClass
              + ": it must be a TextTranslator whose public constructor takes a Lexicon or nothing",
          e);
    }
  }
}
