package org.solrclir.internal.mining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.solrclir.internal.mining.Agreement.Link;
import org.solrclir.internal.mining.Clause.Span;
import org.solrclir.internal.text.Characters;

/**
 * Cuts one term's translation out of each clause that it was seen beside (Wu, Lin and Chang 2005,
 * section 3.3). Every stretch that touches the English is a candidate, scored in log-odds by its
 * boundary, its length, its {@link Agreement} with the English, and its {@link Redundancy}.
 */
final class Extraction {
  /**
   * The best candidate of one clause.
   *
   * @param certainty its share of the probability of all the clause's candidates
   * @param englishShare how much of the English it renders, from 0 to 1
   * @param chineseShare how much of it the English accounts for, from 0 to 1
   * @param penalty how unlike a term its words and its length are: zero or less
   */
  record Cut(
      String chinese,
      double certainty,
      double englishShare,
      double chineseShare,
      double penalty,
      boolean known) {}

  /**
   * How a candidate matches the English.
   *
   * @param overhang the characters at its free end that come before any linked one
   */
  private record Fit(double words, double characters, int overhang, double penalty) {}

  private static final double PER_WORD_RENDERED = 3.5;
  private static final double PER_CHARACTER_LINKED = 0.35;
  private static final double PER_CHARACTER_UNLINKED = -0.3;

  /** Once all the English is rendered, more Chinese is a title or a verb, and not the term. */
  private static final double OVERHANG = -0.6;

  private static final double KNOWN_PAIR = 1.5;

  /** A term's length in characters is about log-normal around this many for each English word. */
  private static final double CHARACTERS_PER_WORD = 2.1;

  private static final double LENGTH_MISFIT = -2.5;
  private static final double FREE_RENDERING = 0.6;

  private static final Comparator<Link> STRONGEST_FIRST =
      Comparator.comparingDouble((Link link) -> -link.strength())
          .thenComparingInt(link -> link.start() - link.end());

  private final Agreement agreement;
  private final Redundancy redundancy;

  Extraction(Agreement agreement, Redundancy redundancy) {
    this.agreement = agreement;
    this.redundancy = redundancy;
  }

  /** The likeliest translation in a clause, if it has room for any. */
  Optional<Cut> cut(Clause clause) {
    List<Link> links = agreement.links(clause.folded());
    links.sort(STRONGEST_FIRST);
    Span best = null;
    double bestOdds = 0;
    double total = 0;
    for (Span span : clause.spans()) {
      double odds = Math.exp(score(clause, span, fit(clause, span, links)));
      total += odds;
      if (odds > bestOdds) {
        best = span;
        bestOdds = odds;
      }
    }
    if (best == null) {
      return Optional.empty();
    }
    Fit fit = fit(clause, best, links);
    return Optional.of(
        new Cut(
            clause.written(best),
            bestOdds / total,
            fit.words() / agreement.size(),
            Math.min(1, fit.characters() / length(clause.folded(best))),
            fit.penalty(),
            agreement.isKnown(clause.written(best))));
  }

  private double score(Clause clause, Span span, Fit fit) {
    String candidate = clause.folded(span);
    return clause.boundary(span)
        + fit.penalty()
        + PER_WORD_RENDERED * fit.words()
        + OVERHANG * Math.min(2, fit.overhang()) * Math.pow(fit.words() / agreement.size(), 3)
        + PER_CHARACTER_LINKED * fit.characters()
        + PER_CHARACTER_UNLINKED * (length(candidate) - fit.characters())
        + (agreement.isKnown(clause.written(span)) ? KNOWN_PAIR : 0)
        + redundancy.of(candidate);
  }

  /** Links competitively: the strongest first, and each English word and each character once. */
  private Fit fit(Clause clause, Span span, List<Link> links) {
    String text = clause.folded();
    Link[] ofWord = new Link[agreement.size()];
    Link[] ofCharacter = new Link[text.length()];
    double words = 0;
    double characters = 0;
    double expected = CHARACTERS_PER_WORD * agreement.size();
    for (Link link : links) {
      if (link.start() < span.start() || link.end() > span.end() || ofWord[link.word()] != null) {
        continue;
      }
      boolean free = isFree(link, ofCharacter);
      if (free || isShared(link, ofCharacter[link.start()])) {
        ofWord[link.word()] = link;
        words += link.strength();
      }
      if (free) {
        Arrays.fill(ofCharacter, link.start(), link.end(), link);
        double length = length(text.substring(link.start(), link.end()));
        characters += link.strength() * length;
        expected += link.strength() * (length - CHARACTERS_PER_WORD) * (length > 2 ? 1 : 0.5);
      }
    }
    double misfit = Math.log(length(clause.folded(span)) / expected);
    // A term that is not rendered word by word, such as a product's name, tends to run longer.
    double leeway = misfit > 0 ? FREE_RENDERING * (1 - words / agreement.size()) : 0;
    double penalty = LENGTH_MISFIT * misfit * misfit * (1 - leeway);
    boolean atEdge = true;
    for (Span word : clause.words(span)) {
      Link link = ofCharacter[word.start()];
      boolean rendersAWord = link != null && link.strength() > 0.7 && link.end() >= word.end();
      penalty += rendersAWord ? 0 : clause.penalty(word, atEdge);
      atEdge = false;
    }
    int overhang = 0;
    boolean forwards = clause.sighting().chineseFirst();
    while (overhang < span.end() - span.start()
        && ofCharacter[forwards ? span.start() + overhang : span.end() - 1 - overhang] == null) {
      overhang++;
    }
    return new Fit(words, characters, overhang, penalty);
  }

  private static boolean isFree(Link link, Link[] ofCharacter) {
    return Arrays.stream(ofCharacter, link.start(), link.end()).allMatch(Objects::isNull);
  }

  /** One Chinese word may render several English ones, as 数据库 does "data base". */
  private boolean isShared(Link link, Link taken) {
    return taken != null
        && !agreement.isAbbreviation()
        && !agreement.word(taken.word()).equals(agreement.word(link.word()))
        && taken.start() == link.start()
        && taken.end() == link.end()
        && link.end() - link.start() > 1;
  }

  /** The length in Chinese characters, a word in Latin letters counting as two. */
  private static double length(String text) {
    int length = 0;
    for (int i = 0; i < text.length(); i++) {
      if (Characters.isHan(text.charAt(i))) {
        length++;
      } else if (Characters.isAlphanumeric(text.charAt(i))
          && (i == 0 || !Characters.isAlphanumeric(text.charAt(i - 1)))) {
        length += 2;
      }
    }
    return length;
  }
}
