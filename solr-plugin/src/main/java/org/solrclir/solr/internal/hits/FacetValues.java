package org.solrclir.solr.internal.hits;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.common.util.NamedList;

/** Collects the text values of a response's field facets, pivots and JSON facets. */
final class FacetValues {
  private final Map<String, Set<String>> values = new LinkedHashMap<>();

  private FacetValues() {}

  /** The distinct values in their order, by the name that the response gives their facet. */
  static Map<String, Set<String>> of(NamedList<?> response) {
    FacetValues found = new FacetValues();
    if (response.get("facet_counts") instanceof NamedList<?> counts) {
      if (counts.get("facet_fields") instanceof NamedList<?> fields) {
        for (Map.Entry<String, ?> field : fields) {
          found.addField(field.getKey(), field.getValue());
        }
      }
      if (counts.get("facet_pivot") instanceof NamedList<?> pivots) {
        for (Map.Entry<String, ?> pivot : pivots) {
          found.addPivot(pivot.getValue());
        }
      }
    }
    found.addJson(response.get("facets"));
    return found.values;
  }

  private void addField(String name, Object counts) {
    if (counts instanceof NamedList<?> list) {
      for (Map.Entry<String, ?> count : list) {
        add(name, count.getKey());
      }
    }
  }

  private void addPivot(Object level) {
    for (NamedList<?> entry : entries(level)) {
      add(String.valueOf(entry.get("field")), entry.get("value"));
      addPivot(entry.get("pivot"));
    }
  }

  /** Any bucket may hold more facets, and so may a query facet. */
  private void addJson(Object parent) {
    if (parent instanceof NamedList<?> children) {
      for (Map.Entry<String, ?> child : children) {
        if (child.getValue() instanceof NamedList<?> facet) {
          for (NamedList<?> bucket : entries(facet.get("buckets"))) {
            add(child.getKey(), bucket.get("val"));
            addJson(bucket);
          }
          addJson(facet);
        }
      }
    }
  }

  private static List<NamedList<?>> entries(Object list) {
    List<NamedList<?>> entries = new ArrayList<>();
    if (list instanceof List<?> items) {
      for (Object item : items) {
        if (item instanceof NamedList<?> entry) {
          entries.add(entry);
        }
      }
    }
    return entries;
  }

  private void add(String name, Object value) {
    if (value instanceof CharSequence text) {
      values.computeIfAbsent(name, absent -> new LinkedHashSet<>()).add(text.toString());
    }
  }
}
