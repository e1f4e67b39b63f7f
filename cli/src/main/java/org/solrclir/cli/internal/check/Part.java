package org.solrclir.cli.internal.check;

import java.util.List;
import java.util.Locale;

/**
 * Something that the plugin offers for registration.
 *
 * @param element its element in {@code solrconfig.xml}, which is also its key in the Config API
 * @param name the name that it is usually registered under
 * @param purpose what it gives the user
 */
record Part(String element, String name, String className, String purpose) {
  static final Part PARSER = of("queryParser", "clir", "ClirQParserPlugin", "searching");
  static final Part LEXICON =
      of("requestHandler", "/clir/lexicon", "LexiconHandler", "editing the dictionary");

  /** The same as in the package's {@code manifest.json}. Only the parser is required. */
  static final List<Part> ALL =
      List.of(
          PARSER,
          of("requestHandler", "/clir/translate", "TranslateHandler", "translating a query"),
          of("requestHandler", "/clir/suggest", "SuggestHandler", "suggestions"),
          LEXICON,
          of("requestHandler", "/clir/ui", "SearchPageHandler", "the search page"),
          of("transformer", "clir.translate", "TranslateTransformerFactory", "translated hits"),
          of("searchComponent", "clir.labels", "FacetLabelsComponent", "facet labels"),
          of("updateProcessor", "clir-mining", "MiningUpdateProcessorFactory", "mining terms"),
          of("updateProcessor", "clir-triples", "TripleUpdateProcessorFactory", "counting triples"),
          of(
              "updateProcessor",
              "clir-deletes",
              "DeleteUpdateProcessorFactory",
              "deleting by query on replicas"));

  private static Part of(String element, String name, String simpleName, String purpose) {
    return new Part(element, name, "org.solrclir.solr." + simpleName, purpose);
  }

  /** Whether a configured class is this part's, from {@code lib} or from a package. */
  boolean hasClass(String configured) {
    return configured.equals(className) || configured.endsWith(':' + className);
  }

  /** The member of a Config API request that adds it. A package's classes have a prefix. */
  String command(String prefix) {
    return String.format(
        Locale.ROOT,
        "\"add-%s\": {\"name\": \"%s\", \"class\": \"%s\"}",
        element.toLowerCase(Locale.ROOT),
        name,
        prefix + className);
  }

  String xml(String prefix) {
    return "<" + element + " name=\"" + name + "\" class=\"" + prefix + className + "\"/>";
  }

  @Override
  public String toString() {
    return element + ' ' + name;
  }
}
