package org.solrclir.internal.gist;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.solrclir.internal.gist.GistWord.Option;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Orders a term's senses by part of speech and frequency, before its neighbours are known. */
final class SenseRanking {
  private static final int MAX_OPTIONS = 5;
  private static final int CACHED_TERMS = 20_000;

  /** The factors for a sense of no known part of speech, and for one of another. */
  private static final double UNTAGGED = 0.5;

  private static final double MISTAGGED = 0.15;

  /** The factor for a sense that explains the word instead of translating it. */
  private static final double DEFINITION = 0.05;

  /** The power to which a sense's frequency in Chinese text is raised. */
  private static final double FREQUENCY_POWER = 0.25;

  /** The power of the reverse weight, since a frequent word may be so in its other meanings. */
  private static final double REVERSE_POWER = 0.3;

  private static final double LEAST_REVERSE = 0.02;

  /** The factor for a noun or verb of one character, whose count includes its use in compounds. */
  private static final double LONE_CHARACTER = 0.35;

  private static final Map<WordRole, PartOfSpeech> PARTS_OF_SPEECH =
      Map.of(
          WordRole.NOUN, PartOfSpeech.NOUN,
          WordRole.NAME, PartOfSpeech.NAME,
          WordRole.VERB, PartOfSpeech.VERB,
          WordRole.ADJECTIVE, PartOfSpeech.ADJECTIVE,
          WordRole.ADVERB, PartOfSpeech.ADVERB);

  private final LayeredLexicon lexicon;
  private final boolean byFrequency;
  private final int maxOptions;
  private final Cache<Use, List<Option>> ranked =
      Caffeine.newBuilder().maximumSize(CACHED_TERMS).executor(Runnable::run).build();

  private record Use(String term, WordRole role, Region region) {}

  SenseRanking(LayeredLexicon lexicon, boolean byFrequency, boolean byNeighbours) {
    this.lexicon = lexicon;
    this.byFrequency = byFrequency;
    this.maxOptions = byNeighbours ? MAX_OPTIONS : 1;
  }

  /** A term's senses that suit neutral text, or those that the user has made its only ones. */
  List<Sense> senses(String term, Region region) {
    List<Sense> only = lexicon.onlySenses(Language.ENGLISH, term, region);
    return only.isEmpty()
        ? Register.suitable(term, lexicon.senses(Language.ENGLISH, term, region))
        : only;
  }

  /** The best few senses of a term in this role, best first. */
  List<Option> rank(String term, WordRole role, Region region) {
    if (term.length() > LexiconRow.MAX_TERM_LENGTH) {
      return List.of();
    }
    return ranked.get(new Use(term, role, region), use -> rank(senses(term, region), role));
  }

  /** The best few of these senses, best first. */
  List<Option> rank(List<Sense> senses, WordRole role) {
    return senses.stream()
        .filter(
            sense ->
                Characters.isAllHan(
                    role == WordRole.NAME ? sense.text().replace("·", "") : sense.text()))
        .map(sense -> new Option(simplified(sense), score(sense, role)))
        .sorted(Comparator.comparingDouble(Option::score).reversed())
        .limit(maxOptions)
        .toList();
  }

  /** A layer's rows are in whichever script they were written. */
  String simplified(Sense sense) {
    if (!sense.origin().isUsers() && sense.origin() != Origin.MINED) {
      return sense.text();
    }
    return ChineseScript.simplified(sense.text(), lexicon);
  }

  private Optional<WordList.Word> listed(String chinese) {
    return lexicon.compiled().words().find(lexicon.key(chinese));
  }

  private double score(Sense sense, WordRole role) {
    double score =
        Math.log(
            sense.weight() * fit(sense, role) * (Register.isDefinition(sense) ? DEFINITION : 1));
    if (!byFrequency) {
      return score;
    }
    double cost =
        listed(sense.text()).map(WordList.Word::cost).orElse((double) WordList.UNKNOWN_COST);
    boolean lone = sense.text().length() == 1 && role != WordRole.ADJECTIVE;
    return score
        + REVERSE_POWER * Math.log(sense.reverseWeight() + LEAST_REVERSE)
        - FREQUENCY_POWER * cost
        + (lone ? Math.log(LONE_CHARACTER) : 0);
  }

  private static double fit(Sense sense, WordRole role) {
    if (sense.partOfSpeech() == PARTS_OF_SPEECH.get(role)) {
      return 1;
    }
    return sense.partOfSpeech() == PartOfSpeech.UNKNOWN ? UNTAGGED : MISTAGGED;
  }
}
