package org.solrclir.internal.phrases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;

/**
 * Translates a Chinese phrase on the model of translated ones, after Wang, Cheng and Bai (2002),
 * "Example-Based Phrase Translation in Chinese-English CLIR": with 情报检索, "information retrieval",
 * as an example, 文本检索 is "text retrieval".
 *
 * <p>The paper substitutes into the one nearest example. Here {@linkplain NearestExamples the near
 * ones vote} on each word's rendering and on the order, since no person has corrected their
 * alignment. An entry for the whole phrase counts only as one of the examples.
 */
public final class ExampleTranslator {
  /** The longest phrase, in characters. */
  static final int MAX_LENGTH = ExampleAligner.LONGEST_PHRASE;

  /** What being in the lexicon adds to a word's frequency in the examples. */
  private static final double LISTED = 0.1;

  /** The cost of each word of a cut, before its frequency's logarithm is taken off. */
  private static final double WORD_COST = 12;

  /** How much a cut gains from two of its words standing in a row in examples. */
  private static final double SEEN_TOGETHER = 1;

  /** The odds above which a phrase is turned round. */
  private static final double LEAST_ODDS = 1;

  private final LayeredLexicon lexicon;
  private final ExampleBase examples;

  /**
   * A word of the phrase and its translation there.
   *
   * @param weight its share of the votes
   */
  public record Part(int start, int end, String text, double weight) {}

  /** A phrase's translation in lower case, and its parts in the order of the Chinese. */
  public record Result(String text, List<Part> parts) {
    /** The product of the parts' weights. */
    public double weight() {
      return parts.stream().mapToDouble(Part::weight).reduce(1, (a, b) -> a * b);
    }
  }

  /** A translator that follows these examples, and looks up in the lexicon what they lack. */
  public ExampleTranslator(LayeredLexicon lexicon, ExampleBase examples) {
    this.lexicon = lexicon;
    this.examples = examples;
  }

  /**
   * Translates a phrase, unless it has an unknown word, no word of any example, or more than {@link
   * #MAX_LENGTH} characters.
   *
   * @param phrase as its {@linkplain LayeredLexicon#key key}
   */
  public Optional<Result> translate(String phrase) {
    List<String> words = phrase.length() > MAX_LENGTH ? List.of() : cut(phrase);
    if (words.stream().allMatch(word -> examples.frequency(word) == 0)) {
      return Optional.empty();
    }
    List<List<Sense>> senses = words.stream().map(this::senses).toList();

    List<Votes> votes = senses.stream().map(Votes::new).toList();
    examples.sources().forEach(source -> new NearestExamples(source, words, senses).vote(votes));
    if (votes.stream().anyMatch(Votes::isEmpty)) {
      return Optional.empty();
    }
    List<Part> parts = new ArrayList<>();
    for (int at = 0, start = 0; at < words.size(); start += words.get(at++).length()) {
      String text = votes.get(at).rendering();
      parts.add(new Part(start, start + words.get(at).length(), text, votes.get(at).share(text)));
    }
    return Optional.of(new Result(join(parts, votes), List.copyOf(parts)));
  }

  private List<Sense> senses(String word) {
    return Example.senses(lexicon, word);
  }

  /** The cut into two words or more that the examples make likeliest; empty if there is none. */
  private List<String> cut(String phrase) {
    int length = phrase.length();
    int longest = Math.min(ExampleAligner.LONGEST_WORD, length - 1);
    double[] costs = new double[length + 1];
    int[] ends = new int[length + 1];
    Arrays.fill(costs, 0, length, Double.POSITIVE_INFINITY);
    for (int start = length - 1; start >= 0; start--) {
      for (int end = start + 1; end <= Math.min(length, start + longest); end++) {
        String word = phrase.substring(start, end);
        double frequency = examples.frequency(word);
        if (lexicon.has(Language.CHINESE, word)
            || lexicon.has(Language.CHINESE, Example.bare(word))) {
          frequency += LISTED;
        }
        double cost = WORD_COST - Math.log(frequency) + costs[end];
        if (end < length && Double.isFinite(cost)) {
          cost -=
              SEEN_TOGETHER
                  * Math.log1p(examples.frequency(word, phrase.substring(end, ends[end])));
        }
        if (cost < costs[start]) {
          costs[start] = cost;
          ends[start] = end;
        }
      }
    }
    List<String> words = new ArrayList<>();
    for (int start = 0; ends[start] > 0; start = ends[start]) {
      words.add(phrase.substring(start, ends[start]));
    }
    return words;
  }

  /** Splits the phrase where English most surely turns it round, and each half likewise. */
  private static String join(List<Part> parts, List<Votes> votes) {
    int split = 0;
    double odds = LEAST_ODDS;
    for (int at = 1; at < parts.size(); at++) {
      if (votes.get(at - 1).oddsOfTurning() > odds) {
        odds = votes.get(at - 1).oddsOfTurning();
        split = at;
      }
    }
    if (split == 0) {
      return parts.stream().map(Part::text).collect(Collectors.joining(" "));
    }
    String head = join(parts.subList(split, parts.size()), votes.subList(split, votes.size()));
    String link = Example.LINKS.get(votes.get(split - 1).link());
    return (head + ' ' + link).strip()
        + ' '
        + join(parts.subList(0, split), votes.subList(0, split));
  }
}
