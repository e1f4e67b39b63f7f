package org.solrclir.cli.internal.eval;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.core.SolrCore;
import org.solrclir.cli.internal.Progress;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.cli.internal.server.SolrHome;
import org.solrclir.internal.collections.Run;
import org.solrclir.internal.collections.TestCollection;

/** Runs a collection's topics through Solr. */
public final class Experiment {
  private static final int DEPTH = 1000;
  private static final Pattern SYNTAX =
      Pattern.compile("[-+!(){}\\[\\]^\"~*?:\\\\/&|“”「」『』＂（）：＋－＾]|\\b(?=AND|OR|NOT)");

  private final EmbeddedCollection collection;
  private final List<TestCollection.Topic> topics;
  private final SolrParams shared;
  private final PrintWriter err;

  /** Finds the ranking for one topic. */
  @FunctionalInterface
  private interface Search {
    List<String> ranking(TestCollection.Topic topic) throws IOException, SolrServerException;
  }

  public Experiment(
      EmbeddedCollection collection,
      List<TestCollection.Topic> topics,
      SolrParams shared,
      PrintWriter err) {
    this.collection = collection;
    this.topics = topics;
    this.shared = shared;
    this.err = err;
  }

  /** A topic is prose, in which a dash or a question mark is no operator. */
  public static String asPlainText(String topic) {
    return SYNTAX.matcher(topic).replaceAll("\\\\$0");
  }

  /** The same documents and parameters, with other topics. */
  public Experiment on(List<TestCollection.Topic> others) {
    return new Experiment(collection, others, shared, err);
  }

  /** The best thousand documents for each topic. */
  public Run rankings(Method method) throws IOException {
    return run(method, DEPTH);
  }

  /** All the documents that match each topic. */
  Run wholeSets(Method method) throws IOException {
    return run(method, Integer.MAX_VALUE);
  }

  /** The topics that no document matches. */
  List<TestCollection.Topic> findingNothing(Method method) throws IOException {
    List<List<String>> rankings = run(method, 1).rankings();
    return IntStream.range(0, topics.size())
        .filter(i -> rankings.get(i).isEmpty())
        .mapToObj(topics::get)
        .toList();
  }

  /** The translated topics, with the same dictionary in a synonym filter. */
  public Run withSynonyms() throws IOException {
    try (SolrCore core = collection.solr().getCoreContainer().getCore(SolrHome.COLLECTION);
        SynonymBaseline baseline = new SynonymBaseline(topics)) {
      return run(
          "SynonymGraphFilter",
          topic -> core.withSearcher(searcher -> baseline.search(searcher, topic.text(), DEPTH)));
    }
  }

  /** The default strategy's translation of a topic, on one line. */
  String translation(TestCollection.Topic topic) throws IOException, SolrServerException {
    return collection.translate(asPlainText(topic.text()), shared).describe();
  }

  private List<String> search(Method method, TestCollection.Topic topic, int rows)
      throws IOException, SolrServerException {
    ModifiableSolrParams params = method.params().apply(new ModifiableSolrParams(shared));
    params.set("q", asPlainText(method.text().apply(topic))).set("fl", "id").set("rows", rows);
    return collection.solr().query(params).getResults().stream()
        .map(doc -> (String) doc.get("id"))
        .toList();
  }

  /** The best {@code rows} documents for each topic. */
  Run run(Method method, int rows) throws IOException {
    return run(method.name(), topic -> search(method, topic, rows));
  }

  private Run run(String name, Search search) throws IOException {
    Progress progress = new Progress(err, name, topics.size());
    List<List<String>> rankings =
        topics.parallelStream()
            .map(
                topic -> {
                  try {
                    List<String> ranking = search.ranking(topic);
                    progress.advance(1);
                    return ranking;
                  } catch (IOException | SolrServerException | SolrException e) {
                    throw new UncheckedIOException(
                        new IOException("topic " + topic.id() + ": " + e.getMessage(), e));
                  }
                })
            .toList();
    return new Run(name, topics, rankings);
  }
}
