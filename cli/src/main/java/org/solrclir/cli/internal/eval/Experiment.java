package org.solrclir.cli.internal.eval;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.regex.Pattern;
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
import org.solrclir.model.Language;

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
  private interface Method {
    List<String> search(TestCollection.Topic topic) throws IOException, SolrServerException;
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

  /** The topics in the documents' language, through edismax. */
  public Run monolingual(Language language) throws IOException {
    return run(
        (language == Language.CHINESE ? "Chinese" : "English") + " topics",
        topic -> search(topic.monolingual(), params().set("defType", "edismax")));
  }

  /** The translated topics, through the plugin. */
  public Run translated(String name, String strategy, String without) throws IOException {
    return run(
        name,
        topic ->
            search(
                topic.text(),
                params()
                    .set("defType", "clir")
                    .set("clir.strategy", strategy)
                    .add("clir.without", without)));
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

  private ModifiableSolrParams params() {
    return new ModifiableSolrParams(shared);
  }

  private List<String> search(String text, ModifiableSolrParams params)
      throws IOException, SolrServerException {
    params.set("q", asPlainText(text)).set("fl", "id").set("rows", DEPTH);
    return collection.solr().query(params).getResults().stream()
        .map(doc -> (String) doc.get("id"))
        .toList();
  }

  private Run run(String name, Method method) throws IOException {
    Progress progress = new Progress(err, name, topics.size());
    List<List<String>> rankings =
        topics.parallelStream()
            .map(
                topic -> {
                  try {
                    List<String> ranking = method.search(topic);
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
