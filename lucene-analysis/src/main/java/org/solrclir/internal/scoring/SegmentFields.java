package org.solrclir.internal.scoring;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.TermsEnum;

/** What the terms of one field share in a segment. */
final class SegmentFields {
  /** A field's terms, and its norms if they are in memory. */
  record Field(LeafReader reader, TermsEnum terms, byte[] norms) {}

  private final LeafReaderContext segment;
  private final Map<String, Field> fields = new HashMap<>();

  SegmentFields(LeafReaderContext segment) {
    this.segment = segment;
  }

  LeafReaderContext segment() {
    return segment;
  }

  /** A field that the segment has. */
  Field get(String name) throws IOException {
    Field field = fields.get(name);
    if (field == null) {
      field =
          new Field(
              segment.reader(), segment.reader().terms(name).iterator(), Norms.of(segment, name));
      fields.put(name, field);
    }
    return field;
  }
}
