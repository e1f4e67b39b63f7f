package org.solrclir.internal.triples;

import java.util.List;
import org.solrclir.internal.syntax.Relation;

/** One end of a relation. The codes and their order are part of the stored formats. */
enum TripleRole {
  VERB_OF_SUBJECT("Vs"),
  SUBJECT("Sv"),
  VERB_OF_OBJECT("Vo"),
  OBJECT("Ov"),
  NOUN_OF_ADJECTIVE("Na"),
  ADJECTIVE("An"),
  VERB_OF_ADVERB("Vd"),
  ADVERB("Dv");

  static final List<TripleRole> ALL = List.of(values());

  final String code;

  TripleRole(String code) {
    this.code = code;
  }

  static TripleRole headOf(Relation relation) {
    return switch (relation) {
      case SUBJECT_VERB -> VERB_OF_SUBJECT;
      case VERB_OBJECT -> VERB_OF_OBJECT;
      case ADJECTIVE_NOUN -> NOUN_OF_ADJECTIVE;
      case ADVERB_VERB -> VERB_OF_ADVERB;
    };
  }

  /** The relation's other end. */
  TripleRole opposite() {
    return ALL.get(ordinal() ^ 1);
  }

  /** The relation's head, which stands for the relation where either end would do. */
  TripleRole head() {
    return ALL.get(ordinal() & ~1);
  }
}
