package org.solrclir.solr.internal.request;

import java.util.List;
import org.solrclir.internal.lang.Languages;
import org.solrclir.model.Language;
import org.solrclir.model.Segment;
import org.solrclir.model.Translation;

/** A preference for the documents of one language, in a collection that has both. */
public record Favour(Language language, double factor) {
  private static final int DEFAULT_FACTOR = 2;
  private static final int MAX_FACTOR = 100;

  public Favour {
    if (!(factor >= 1 && factor <= MAX_FACTOR)) {
      throw new IllegalArgumentException(
          "the factor must be from 1 to " + MAX_FACTOR + ", not " + factor);
    }
  }

  /** Reads {@code zh}, or {@code zh^1.5}. */
  static Favour parse(String value) {
    String[] parts = value.strip().split("\\^", 2);
    return new Favour(
        Language.of(parts[0]), parts.length == 1 ? DEFAULT_FACTOR : Double.parseDouble(parts[1]));
  }

  /** The translation with the impacts of this language's candidates and phrases multiplied. */
  public Translation applyTo(Translation translation) {
    List<Segment> words = translation.segments().stream().map(this::applyTo).toList();
    return translation.with(
        words,
        translation.phrases().stream()
            .map(p -> p.withImpact(impact(p.text(), p.impact())))
            .toList());
  }

  private Segment applyTo(Segment word) {
    return word.withCandidates(
        word.candidates().stream().map(c -> c.withImpact(impact(c.text(), c.impact()))).toList());
  }

  private Double impact(String text, Double impact) {
    return impact == null || Languages.of(text) != language
        ? impact
        : Double.valueOf(impact * factor);
  }
}
