package org.solrclir.cli.internal.eval;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.solrclir.internal.collections.Run;
import org.solrclir.internal.collections.TestCollection.Topic;
import org.solrclir.model.Language;

/**
 * Stands in for judgments: a topic's relevant documents are its top hits in the documents'
 * language, each with a grade in proportion to the reciprocal of its rank.
 *
 * @param topics those that find something in the documents' language, with their grades
 * @param leftOut the others
 */
public record Reference(List<Topic> topics, List<Topic> leftOut) {
  private static final int DEPTH = 10;

  /** Every rank up to the depth divides it. */
  private static final int TOP_GRADE = 2520;

  /** Searches for the experiment's topics in {@code language}, which is the documents'. */
  public static Reference of(Experiment experiment, Language language) throws IOException {
    Run run = experiment.run(Method.monolingual(language), DEPTH);
    List<Topic> topics = new ArrayList<>();
    List<Topic> leftOut = new ArrayList<>();
    for (int i = 0; i < run.topics().size(); i++) {
      Topic topic = run.topics().get(i);
      Map<String, Integer> grades = new HashMap<>();
      for (String id : run.rankings().get(i)) {
        grades.put(id, TOP_GRADE / (grades.size() + 1));
      }
      (grades.isEmpty() ? leftOut : topics)
          .add(new Topic(topic.id(), topic.text(), topic.monolingual(), grades));
    }
    if (topics.isEmpty()) {
      throw new IOException(
          "there are no judgments, and no topic finds anything in the documents' language");
    }
    return new Reference(topics, leftOut);
  }

  /** Says what the scores that follow are measured against. */
  public void describe(PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "No judgments: the reference is each topic's top %d hits in the documents' language.%n",
        DEPTH);
    if (!leftOut.isEmpty()) {
      out.printf(
          Locale.ROOT,
          "Topics left out because they find nothing in that language: %d, such as '%s'.%n",
          leftOut.size(),
          leftOut.get(0).monolingual());
    }
    out.println();
  }
}
