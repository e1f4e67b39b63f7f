package org.solrclir.solr.internal.remote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** The passages of one request to a server, all for readers of the same language and region. */
public record Batch(List<Passage> passages) {
  /**
   * The most that a batch holds. A passage with more characters goes alone.
   *
   * @param texts passages
   * @param chars their characters together
   */
  public record Limits(int texts, int chars) {
    public static final Limits DEFAULT = new Limits(20, 2000);

    /** Cuts passages into batches, keeping the order of those for the same reader. */
    public List<Batch> split(Collection<Passage> passages) {
      Map<List<?>, List<Passage>> byReader =
          passages.stream()
              .collect(
                  Collectors.groupingBy(
                      passage -> List.of(passage.to(), passage.region()),
                      LinkedHashMap::new,
                      Collectors.toList()));
      List<Batch> batches = new ArrayList<>();
      for (List<Passage> alike : byReader.values()) {
        int start = 0;
        int length = 0;
        for (int i = 0; i < alike.size(); i++) {
          int more = alike.get(i).text().length();
          if (i > start && (i - start == texts || length + more > chars)) {
            batches.add(new Batch(alike.subList(start, i)));
            start = i;
            length = 0;
          }
          length += more;
        }
        batches.add(new Batch(alike.subList(start, alike.size())));
      }
      return batches;
    }
  }

  Language to() {
    return passages.get(0).to();
  }

  Region region() {
    return passages.get(0).region();
  }
}
