package org.solrclir.cli.internal.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.SolrClient;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.solrclir.cli.internal.eval.Experiment;
import org.solrclir.cli.internal.server.Indexer;
import org.solrclir.internal.collections.ShuffledDocs;
import org.solrclir.internal.collections.TestCollection;
import org.solrclir.internal.collections.WordNet;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/**
 * What the benchmark indexes and asks.
 *
 * @param topics by the name of their source
 */
public record Workload(ShuffledDocs docs, Map<String, List<TestCollection.Topic>> topics) {
  /** Fields to filter on, with ten values; to facet on, with 97; and to boost by. */
  static final String SHELF = "shelf_s";

  static final String BRAND = "brand_s";
  static final String SALES = "sales_l";

  private static final int DOCUMENTS_IN_A_COMMIT = 100;

  /** WordNet, and the test collections in these folders. */
  public static Workload of(List<Path> collections, int mostTopics, Language language)
      throws IOException {
    List<DocSource> sources = new ArrayList<>(List.of(WordNet.in(language)));
    Map<String, List<TestCollection.Topic>> topics = new LinkedHashMap<>();
    topics.put("terms", sample(terms(language), mostTopics));
    for (Path folder : collections) {
      TestCollection collection =
          TestCollection.read(folder, folder.resolve("topics.zh-Hans.tsv"), language);
      sources.add(collection.docs());
      topics.put(
          String.valueOf(folder.toRealPath().getFileName()),
          sample(collection.topics(), mostTopics));
    }
    return new Workload(new ShuffledDocs(sources), topics);
  }

  /** WordNet's terms of several words, each with the lexicon's first translation as its Chinese. */
  private static List<TestCollection.Topic> terms(Language language) throws IOException {
    LayeredLexicon lexicon = LayeredLexicon.bundled();
    List<TestCollection.Topic> terms = new ArrayList<>();
    new WordNet()
        .forEach(
            doc -> {
              String term = doc.title().split(",")[0];
              if (term.contains(" ")) {
                lexicon.senses(Language.ENGLISH, term, Region.ANY).stream()
                    .findFirst()
                    .ifPresent(
                        sense ->
                            terms.add(
                                language == Language.ENGLISH
                                    ? new TestCollection.Topic(
                                        doc.id(), sense.text(), term, Map.of())
                                    : new TestCollection.Topic(
                                        doc.id(), term, sense.text(), Map.of())));
              }
            });
    return terms;
  }

  private static <T> List<T> sample(List<T> all, int most) {
    List<T> shuffled = new ArrayList<>(all);
    Collections.shuffle(shuffled, new Random(0));
    return shuffled.subList(0, Math.min(most, shuffled.size()));
  }

  /** This workload with one of some equal parts of each source's topics. */
  Workload part(int number, int parts) {
    Map<String, List<TestCollection.Topic>> dealt = new LinkedHashMap<>();
    topics.forEach(
        (source, all) ->
            dealt.put(
                source,
                IntStream.iterate(number, i -> i < all.size(), i -> i + parts)
                    .mapToObj(all::get)
                    .toList()));
    return new Workload(docs, dealt);
  }

  List<TestCollection.Topic> allTopics() {
    return sample(topics.values().stream().flatMap(List::stream).toList(), Integer.MAX_VALUE);
  }

  /** Commits one of the numbered batches that follow the index's first {@code documents}. */
  void commitMore(SolrClient solr, int documents, int batch)
      throws IOException, SolrServerException {
    int from = documents + batch * DOCUMENTS_IN_A_COMMIT;
    index(solr, from, from + DOCUMENTS_IN_A_COMMIT, new PrintWriter(Writer.nullWriter()));
  }

  /** Indexes the documents numbered from {@code from} up to {@code to}, and commits. */
  public void index(SolrClient solr, int from, int to, PrintWriter err)
      throws IOException, SolrServerException {
    new Indexer(docs.range(from, to))
        .index(
            solr,
            err,
            doc -> {
              int number = Integer.parseInt((String) doc.getFieldValue("id"));
              doc.addField(SHELF, number % 10);
              doc.addField(BRAND, number % 97);
              doc.addField(SALES, 10 + number % 991);
            });
  }

  /** The request for a topic's top ten, through the plugin. */
  static ModifiableSolrParams translated(TestCollection.Topic topic) {
    return topTen(topic.text()).set("defType", "clir");
  }

  /** The request for a topic's top ten, in the documents' language. */
  static ModifiableSolrParams monolingual(TestCollection.Topic topic) {
    return topTen(topic.monolingual()).set("defType", "edismax");
  }

  private static ModifiableSolrParams topTen(String text) {
    return new ModifiableSolrParams().set("q", Experiment.asPlainText(text)).set("fl", "id");
  }
}
