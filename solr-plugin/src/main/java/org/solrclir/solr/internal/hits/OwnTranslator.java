package org.solrclir.solr.internal.hits;

import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import org.apache.lucene.util.ResourceLoader;
import org.apache.solr.common.SolrException;
import org.solrclir.document.TextTranslator;
import org.solrclir.lexicon.Lexicon;

/** A user's own {@link TextTranslator}, and the settings for it. */
public record OwnTranslator(String className, Map<String, String> settings) {
  /** In the order of preference. A class is given no settings only if there are none. */
  private static final List<List<Class<?>>> CONSTRUCTORS =
      List.of(
          List.of(Lexicon.class), List.of(), List.of(Lexicon.class, Map.class), List.of(Map.class));

  /** Solr gives a transformer no resource loader, so the class is loaded by the first request. */
  public TextTranslator create(ResourceLoader loader, Lexicon lexicon) {
    try {
      Class<? extends TextTranslator> type = loader.findClass(className, TextTranslator.class);
      for (List<Class<?>> parameters : CONSTRUCTORS) {
        for (Constructor<?> constructor : type.getConstructors()) {
          if (List.of(constructor.getParameterTypes()).equals(parameters)
              && (settings.isEmpty() || parameters.contains(Map.class))) {
            return type.cast(
                constructor.newInstance(
                    parameters.stream().map(p -> p == Map.class ? settings : lexicon).toArray()));
          }
        }
      }
      throw new NoSuchMethodException(
          settings.isEmpty()
              ? "its public constructor must take a Lexicon, a Map, both or nothing"
              : "to get its settings, its public constructor must take a Map, or a Lexicon and a Map");
    } catch (ReflectiveOperationException | ClassCastException | SolrException e) {
      throw new SolrException(
          SolrException.ErrorCode.SERVER_ERROR,
          "cannot make a TextTranslator of " + className + ": " + SolrException.getRootCause(e),
          e);
    }
  }
}
