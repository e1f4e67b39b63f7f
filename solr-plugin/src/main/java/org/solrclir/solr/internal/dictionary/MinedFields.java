package org.solrclir.solr.internal.dictionary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.schema.IndexSchema;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.mining.Sighting;
import org.solrclir.internal.mining.Sightings;
import org.solrclir.model.Region;
import org.solrclir.solr.internal.config.TextFields;

/**
 * The part of a document that is mined.
 *
 * @param regionField the field that may hold {@code CN}, {@code TW} or {@code HK}
 */
public record MinedFields(TextFields fields, String regionField) {
  /** The most characters that are read of one value. */
  private static final int MAX_CHARS = 1_000_000;

  /** The distinct sightings of a document and of those nested in it. */
  List<Sighting> sightings(SolrInputDocument document, IndexSchema schema) {
    Set<Sighting> found = new LinkedHashSet<>();
    collect(document, Region.ANY, schema, found);
    return new ArrayList<>(found);
  }

  /** The distinct sightings of one value. */
  static List<Sighting> sightings(String text, Region region) {
    String head = text.substring(0, Math.min(text.length(), MAX_CHARS));
    return Sightings.in(head, region, CompiledLexicon.bundled().folding());
  }

  private void collect(
      SolrInputDocument document, Region inherited, IndexSchema schema, Set<Sighting> found) {
    Region region = region(document, inherited);
    for (SolrInputField field : document) {
      for (Object value : field) {
        if (value instanceof SolrInputDocument child) {
          collect(child, region, schema, found);
        } else if (value instanceof CharSequence text && fields.include(field.getName(), schema)) {
          for (Sighting sighting : sightings(text.toString(), region)) {
            if (found.size() < Sightings.MAX_PER_TEXT) {
              found.add(sighting);
            }
          }
        }
      }
    }
    if (document.hasChildDocuments()) {
      document.getChildDocuments().forEach(child -> collect(child, region, schema, found));
    }
  }

  private Region region(SolrInputDocument document, Region byDefault) {
    Object value = document.getFieldValue(regionField);
    return value == null
        ? byDefault
        : Arrays.stream(Region.values())
            .filter(region -> region.name().equalsIgnoreCase(value.toString().strip()))
            .findAny()
            .orElse(byDefault);
  }
}
