package org.solrclir.solr.internal.hits;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.ResultContext;
import org.apache.solr.search.DocIterator;
import org.apache.solr.search.DocList;
import org.solrclir.solr.internal.request.RequestScope;

/** Finds the documents of a response ahead of time, since a transformer gets them one by one. */
final class ShownHits {
  private static final int MAX_HITS = 1000;

  private ShownHits() {}

  /** The first documents of the list being written, and of the response's groups. */
  static Set<Integer> of(ResultContext writing, SolrQueryRequest request) {
    Set<Integer> ids = new LinkedHashSet<>();
    collect(writing, ids);
    RequestScope.response(request)
        .ifPresent(
            response -> {
              for (String section : List.of("grouped", "expanded")) {
                collect(response.getValues().get(section), ids);
              }
            });
    return ids;
  }

  private static void collect(Object part, Set<Integer> ids) {
    if (part instanceof DocList list) {
      for (DocIterator docs = list.iterator(); docs.hasNext() && ids.size() < MAX_HITS; ) {
        ids.add(docs.nextDoc());
      }
    } else if (part instanceof ResultContext results) {
      collect(results.getDocList(), ids);
    } else if (part instanceof NamedList<?> named) {
      for (int i = 0; i < named.size(); i++) {
        collect(named.getVal(i), ids);
      }
    } else if (part instanceof Map<?, ?> map) {
      collect(map.values(), ids);
    } else if (part instanceof Collection<?> items) {
      items.forEach(item -> collect(item, ids));
    }
  }
}
