package org.solrclir.solr.internal.config;

import java.util.List;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.TextField;

/**
 * The fields whose text an update processor reads.
 *
 * @param names none for every text field
 */
public record TextFields(List<String> names) {
  /** Takes the setting {@code fields}. */
  public static TextFields of(Settings settings) {
    return new TextFields(settings.fields("fields"));
  }

  /** Whether this is one of them. */
  public boolean include(String field, IndexSchema schema) {
    return names.isEmpty()
        ? schema.getFieldTypeNoEx(field) instanceof TextField
        : names.contains(field);
  }
}
