package org.solrclir.cli.internal.eval;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.solrclir.internal.collections.TestCollection.Topic;
import org.solrclir.model.Language;

/**
 * A way of searching for a topic, which is one row of a report.
 *
 * @param text which of a topic's two texts is the query
 * @param params adds the method's own parameters to those of a request
 */
public record Method(
    String name, Function<Topic, String> text, UnaryOperator<ModifiableSolrParams> params) {

  /** The topic in the documents' language, through edismax. */
  public static Method monolingual(Language language) {
    return new Method(
        (language == Language.CHINESE ? "Chinese" : "English") + " topics",
        Topic::monolingual,
        params -> params.set("defType", "edismax"));
  }

  /** The topic in the other language, through the plugin. */
  public static Method translated(String strategy) {
    return new Method(
        strategy,
        Topic::text,
        params -> params.set("defType", "clir").set("clir.strategy", strategy));
  }

  /** This method with one of the plugin's features turned off. */
  public Method without(String feature) {
    return new Method(
        name + " -" + feature, text, shared -> params.apply(shared).add("clir.without", feature));
  }

  /** This method, where a document must match every word. */
  Method requiringAllWords() {
    return new Method(name, text, shared -> params.apply(shared).set("mm", "100%"));
  }
}
