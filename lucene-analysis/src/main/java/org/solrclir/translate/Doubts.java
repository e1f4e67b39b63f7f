package org.solrclir.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lang.Languages;
import org.solrclir.model.Candidate;
import org.solrclir.model.Evidence;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Phrase;
import org.solrclir.model.Segment;
import org.solrclir.select.Selection;

/** Says where a query could not be translated, rather than search for a guess. */
final class Doubts {
  private Doubts() {}

  /**
   * The selection with its doubtful sound-alikes as suggestions, and its unknown words marked and
   * noted.
   *
   * @param languages those whose words were to be translated
   */
  static Selection of(
      Selection selection,
      Set<Language> languages,
      double minConfidence,
      CorpusStatistics statistics) {
    List<Segment> segments = new ArrayList<>();
    List<Phrase> phrases = new ArrayList<>(selection.phrases());
    for (Segment word : selection.segments()) {
      List<Candidate> doubtful =
          word.candidates().stream()
              .filter(c -> isSoundAlike(c) && !c.matches(minConfidence))
              .toList();
      List<Candidate> rest = word.candidates().stream().filter(c -> !doubtful.contains(c)).toList();
      Segment searched =
          doubtful.isEmpty()
              ? word
              : word.withCandidates(
                  rest.isEmpty()
                      ? List.of(new Candidate(word.text(), 1, Origin.ORIGINAL, Evidence.NONE, 1.0))
                      : Candidate.normalize(rest));
      segments.add(
          new Segment(
              word.text(),
              word.start(),
              word.end(),
              word.importance(),
              searched.candidates(),
              isUnknown(searched, languages, statistics),
              doubtful));
      doubtful.forEach(name -> phrases.removeIf(phrase -> phrase.text().contains(name.text())));
    }
    return new Selection(
        segments,
        phrases,
        Stream.concat(selection.notes().stream(), note(segments).stream()).toList());
  }

  /** A name that the index lacks is a spelling made by rule, which is shown and finds nothing. */
  private static boolean isSoundAlike(Candidate candidate) {
    return candidate.origin() == Origin.NAME && candidate.evidence().documents() > 0;
  }

  /** A word that the index has as it was typed needs no translation, and nor does a number. */
  private static boolean isUnknown(
      Segment word, Set<Language> languages, CorpusStatistics statistics) {
    return word.isUntranslated()
        && languages.contains(Languages.of(word.text()))
        && word.text().codePoints().noneMatch(Character::isDigit)
        && !statistics.has(word.text());
  }

  /** Unknown characters that touch are named as one word. */
  private static Optional<String> note(List<Segment> segments) {
    StringBuilder words = new StringBuilder();
    int end = -1;
    for (Segment word : segments) {
      if (word.unknown()) {
        words.append(words.isEmpty() || word.start() == end ? "" : ", ").append(word.text());
        end = word.end();
      }
    }
    return words.isEmpty() ? Optional.empty() : Optional.of("no translation is known for " + words);
  }
}
