package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.internal.weights.CostFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.PartOfSpeech;

/**
 * Favours the glossary's terms where the index has their translation. The word list does not know
 * how common they are, and a title made of common words would otherwise be cut into those.
 */
public final class GlossaryTerms {
  private GlossaryTerms() {}

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    List<Reading> readings = new ArrayList<>();
    for (Reading entry : earlier) {
      List<Sense> senses = entry.senses().stream().filter(Senses::isFromGlossary).toList();
      if (!senses.isEmpty()
          && !entry.hasUsersSense()
          && !isCounted(entry, query)
          && !isLiteral(senses.get(0), entry, earlier)) {
        readings.add(
            new Reading(
                entry.start(),
                entry.end(),
                Reading.Kind.GUESS,
                query.cost().plus(CostFeature.GLOSSARY_TERM),
                senses));
      }
    }
    return readings;
  }

  private static boolean isCounted(Reading entry, QueryText query) {
    return entry.kind() == Reading.Kind.WORD
        && query
            .lexicon()
            .compiled()
            .words()
            .find(query.folded(entry.start(), entry.end()))
            .isPresent();
  }

  /**
   * A phrase that translates word for word is searched so, since a document may have only some of
   * it.
   */
  private static boolean isLiteral(Sense sense, Reading entry, List<Reading> readings) {
    return entry.kind() == Reading.Kind.PHRASE
        && sense.partOfSpeech() != PartOfSpeech.NAME
        && readings.stream()
            .filter(
                part -> part.kind() == Reading.Kind.WORD && part.overlap(entry) == part.length())
            .flatMap(part -> part.senses().stream())
            .map(Sense::text)
            .collect(Collectors.toSet())
            .containsAll(EnglishWords.content(sense.text()));
  }
}
