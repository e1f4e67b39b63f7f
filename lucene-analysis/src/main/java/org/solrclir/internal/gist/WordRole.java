package org.solrclir.internal.gist;

import java.util.Arrays;
import java.util.Set;
import org.solrclir.internal.syntax.Tag;

/** What a word does in a sentence, as far as the rules of transfer care. */
enum WordRole {
  NOUN(Tag.NOUN, Tag.SYM, Tag.X),
  NAME(Tag.PROPN),
  /** A noun that follows a number without a classifier. */
  UNIT(Tag.NOUN),
  /** A date, or a word such as "today". */
  TIME(Tag.NOUN, Tag.PROPN, Tag.ADV),
  /** A form of address, which Chinese puts after the name. */
  TITLE(Tag.PROPN, Tag.NOUN),
  NUMBER(Tag.NUM, Tag.NOUN),
  PRONOUN(Tag.PRON),
  DETERMINER(Tag.DET),
  ADJECTIVE(Tag.ADJ),
  /** An adjective that takes no 的. */
  QUANTIFIER(Tag.ADJ),
  ADVERB(Tag.ADV, Tag.INTJ),
  VERB(Tag.VERB),
  AUXILIARY(Tag.AUX),
  PARTICLE(Tag.PART),
  PREPOSITION(Tag.ADP),
  COORDINATOR(Tag.CCONJ),
  SUBORDINATOR(Tag.SCONJ),
  PUNCTUATION(Tag.PUNCT);

  private final Set<Tag> tags;

  WordRole(Tag... tags) {
    this.tags = Set.of(tags);
  }

  /** The role of a word of which only the tag is known. */
  static WordRole of(Tag tag) {
    return tag == Tag.ADV
        ? ADVERB
        : Arrays.stream(values()).filter(role -> role.fits(tag)).findFirst().orElseThrow();
  }

  boolean fits(Tag tag) {
    return tags.contains(tag);
  }

  boolean isNominal() {
    return this == NOUN || this == NAME || this == UNIT || this == TIME;
  }
}
