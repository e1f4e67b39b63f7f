package org.solrclir.internal.adapting;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Language;

/**
 * The words, phrases and names of some documents, ranked by how much a translation would help. The
 * documents are read twice, in fixed memory: once to find the commonest runs of words, and once to
 * count those exactly.
 */
public final class IndexTerms {
  /** The most terms that may be asked for. */
  public static final int MAX_TERMS = 50_000;

  private static final int COUNTED_ROUGHLY = 1_500_000;
  private static final int COUNTED_EXACTLY = 2 * MAX_TERMS;
  private static final int MAX_DOCUMENT_LENGTH = 100_000;

  /** Even a well covered term lacks its regional and everyday wordings. */
  private static final double LEAST_NEED = 0.3;

  /** A name is rarely translated as the ordinary word that it is spelled like. */
  private static final double NAME_NEED = 0.7;

  /** An abbreviation or a code is often typed as it is, in either language. */
  private static final double ABBREVIATION_NEED = 0.3;

  private static final Pattern ABBREVIATION = Pattern.compile("[A-Z]{2,5}|[\\w-]*\\d[\\w-]*");

  /** How far a phrase is covered by the translations of its words. */
  private static final double COMPOSITIONAL = 0.3;

  /** What is left of a word's worth if it only occurs inside one phrase. */
  private static final double ENCLOSED_WORD = 0.6;

  /** A phrase that is less independent than this is only a piece of a longer one. */
  private static final double MIN_INDEPENDENCE = 0.15;

  /** Texts that can be read more than once. */
  @FunctionalInterface
  public interface Texts {
    void forEach(Consumer<String> sink) throws IOException;
  }

  /** A term in its commonest spelling, with a short passage that has it. */
  public record Term(String text, String example, long documents) {}

  private record Ranked(Term term, double worth) {}

  private final Language language;
  private final Mentions mentions;
  private final Coverage coverage;
  private final Long2ObjectMap<TermUsage> usages = new Long2ObjectOpenHashMap<>();

  private IndexTerms(Language language, LayeredLexicon lexicon) {
    this.language = language;
    this.mentions = new Mentions(language, lexicon.compiled());
    this.coverage = new Coverage(lexicon, language);
  }

  /** The {@code top} terms of documents in a language, the most useful first. */
  public static List<Term> of(Texts texts, Language language, LayeredLexicon lexicon, int top)
      throws IOException {
    IndexTerms terms = new IndexTerms(language, lexicon);
    terms.count(texts, terms.commonest(texts));
    return terms.ranked(top);
  }

  private LongSet commonest(Texts texts) throws IOException {
    FrequentKeys keys = new FrequentKeys(COUNTED_ROUGHLY);
    texts.forEach(
        text ->
            byKey(text, key -> true)
                .forEach(same -> keys.add(same.get(0).key(), roughWeight(same))));
    return keys.heaviest(COUNTED_EXACTLY);
  }

  private static int roughWeight(List<Mention> same) {
    Mention first = same.get(0);
    int weight = TermUsage.isTopical(same) ? TermUsage.TOPIC_WEIGHT : 1;
    // Most long runs are chance, and would crowd out the rare words.
    return first.words() == 1 || first.whole() ? 2 * weight : weight;
  }

  private void count(Texts texts, LongSet keys) throws IOException {
    texts.forEach(
        text -> {
          for (List<Mention> same : byKey(text, keys::contains)) {
            Mention first = same.get(0);
            usages
                .computeIfAbsent(first.key(), (long key) -> new TermUsage(first.words()))
                .add(same);
          }
        });
    usages.values().forEach(longer -> parts(longer).forEach(part -> part.noteInside(longer)));
  }

  private Collection<List<Mention>> byKey(String text, LongPredicate wanted) {
    Long2ObjectMap<List<Mention>> found = new Long2ObjectOpenHashMap<>();
    mentions.forEach(
        text.substring(0, Math.min(text.length(), MAX_DOCUMENT_LENGTH)),
        mention -> {
          if (wanted.test(mention.key())) {
            found.computeIfAbsent(mention.key(), (long key) -> new ArrayList<>(2)).add(mention);
          }
        });
    return found.values();
  }

  /** The shorter terms inside a phrase. */
  private List<TermUsage> parts(TermUsage phrase) {
    return byKey(phrase.commonestSpelling(), usages::containsKey).stream()
        .map(same -> usages.get(same.get(0).key()))
        .filter(part -> part != phrase)
        .toList();
  }

  private List<Term> ranked(int top) {
    return usages.values().stream()
        .filter(IndexTerms::isTerm)
        .map(
            usage ->
                new Ranked(
                    new Term(usage.commonestSpelling(), usage.example(), usage.documents()),
                    worth(usage)))
        .sorted(
            Comparator.comparingDouble(Ranked::worth)
                .reversed()
                .thenComparing(ranked -> ranked.term().text()))
        .limit(top)
        .map(Ranked::term)
        .toList();
  }

  private static boolean isTerm(TermUsage usage) {
    return usage.words() == 1
        || usage.words() <= Mentions.MAX_WORDS
            && usage.independence() >= MIN_INDEPENDENCE
            && (usage.documents() > 1 || usage.standsAlone());
  }

  /**
   * Reach counts by its logarithm, so that a brand outranks a common word that is well covered. The
   * square keeps a word of one document, which is often a misprint, near the end. A word that most
   * of its documents only mention in passing is rarely searched for.
   */
  private double worth(TermUsage usage) {
    List<TermUsage> words = parts(usage).stream().filter(part -> part.words() == 1).toList();
    return Math.log1p(usage.reach() * usage.reach())
        * Math.sqrt(usage.reach() / usage.documents())
        * need(usage, words)
        * unithood(usage, words);
  }

  /** How poorly the lexicon covers a term, whole or word by word, from above 0 to 1. */
  private double need(TermUsage usage, List<TermUsage> words) {
    String spelling = usage.commonestSpelling();
    if (ABBREVIATION.matcher(spelling).matches()) {
      return ABBREVIATION_NEED;
    }
    double wordByWord =
        words.stream().mapToDouble(word -> coverage.of(word.commonestSpelling())).min().orElse(0);
    double covered = Math.max(coverage.of(spelling), COMPOSITIONAL * wordByWord);
    return Math.max(1 - Math.sqrt(covered), usage.isName() ? NAME_NEED : LEAST_NEED);
  }

  /** A phrase is a unit if it accounts for much of the use of its rarest word. */
  private double unithood(TermUsage usage, List<TermUsage> words) {
    if (usage.words() == 1) {
      return usage.independence() < MIN_INDEPENDENCE ? ENCLOSED_WORD : 1;
    }
    long rarest = words.stream().mapToLong(TermUsage::documents).min().orElse(usage.documents());
    double share = Math.min(1, (double) usage.documents() / rarest);
    // Chinese is cut into single characters where it is a name, so its words say less of length.
    double length =
        language == Language.CHINESE ? usage.commonestSpelling().length() / 2.0 : usage.words();
    return Math.sqrt(usage.standsAlone() ? Math.sqrt(share) : share) / Math.max(1, length - 1);
  }
}
