package org.solrclir.internal.lexicon;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;

/**
 * Finds the Chinese terms that are worded nearly as a text is, by the Dice coefficient of their
 * characters and pairs of characters, each weighted by its rarity.
 */
public record NearTerms(CompiledLexicon lexicon) {
  /** The lengths of the terms that are indexed. */
  public static final int SHORTEST = 3;

  public static final int LONGEST = 12;

  private static final double LEAST_SIMILARITY = 0.6;

  /**
   * How many of the terms that share most pairs with the text are read, and then compared in full.
   */
  private static final int MAX_FETCHED = 200;

  private static final int MAX_COMPARED = 12;

  /** A pair whose list has more bytes is too common to look terms up by. */
  private static final int MAX_LIST_BYTES = 4000;

  /** A term, and its similarity from 0 to 1. */
  public record Match(String term, double similarity) {}

  /** Indexes the terms of a lexicon whose translation is one word or two, and no name. */
  public static void addTo(LexiconCompiler compiler, CompiledLexicon written) throws IOException {
    Map<String, IntList> lists = new HashMap<>();
    List<String> terms = written.terms(Language.CHINESE);
    for (int ordinal = 0; ordinal < terms.size(); ordinal++) {
      String term = terms.get(ordinal);
      if (term.length() >= SHORTEST
          && term.length() <= LONGEST
          && Characters.isAllHan(term)
          && written.senses(Language.CHINESE, term).stream().limit(1).anyMatch(NearTerms::isTerm)) {
        for (String pair : pairs(term)) {
          lists.computeIfAbsent(pair, key -> new IntArrayList(2)).add(ordinal);
        }
      }
    }
    for (Map.Entry<String, IntList> list : lists.entrySet()) {
      ByteBuffersDataOutput gaps = new ByteBuffersDataOutput();
      IntList ordinals = list.getValue();
      for (int i = 0; i < ordinals.size(); i++) {
        gaps.writeVInt(ordinals.getInt(i) - (i == 0 ? 0 : ordinals.getInt(i - 1)));
      }
      compiler.annotate(Annex.BIGRAMS, list.getKey(), gaps.toArrayCopy());
    }
  }

  /** Whether a sense is short enough to be a term rather than an explanation. */
  public static boolean isTerm(Sense sense) {
    return sense.origin() == Origin.DICTIONARY
        && sense.partOfSpeech() != PartOfSpeech.NAME
        && sense.text().indexOf(' ') == sense.text().lastIndexOf(' ');
  }

  /** The other terms that are near a folded text, nearest first. */
  public List<Match> of(String text) {
    Int2IntMap shared = new Int2IntOpenHashMap();
    for (String pair : pairs(text)) {
      ByteBuffer list = list(pair);
      if (list.remaining() <= MAX_LIST_BYTES) {
        byte[] bytes = new byte[list.remaining()];
        list.get(bytes);
        ByteArrayDataInput gaps = new ByteArrayDataInput(bytes);
        int weight = (int) weight(pair);
        int ordinal = 0;
        while (!gaps.eof()) {
          ordinal += gaps.readVInt();
          shared.mergeInt(ordinal, weight, Integer::sum);
        }
      }
    }
    Map<String, Double> weights = new HashMap<>();
    return shared.int2IntEntrySet().stream()
        .mapToLong(entry -> (long) -entry.getIntValue() << 32 | entry.getIntKey())
        .sorted()
        .limit(MAX_FETCHED)
        .mapToObj(entry -> lexicon.term(Language.CHINESE, (int) entry))
        .filter(term -> !term.equals(text))
        .map(term -> new Match(term, overlap(text, term)))
        .sorted(Comparator.comparingDouble(Match::similarity).reversed())
        .limit(MAX_COMPARED)
        .map(rough -> new Match(rough.term, similarity(text, rough.term, weights)))
        .filter(match -> match.similarity >= LEAST_SIMILARITY)
        .sorted(Comparator.comparingDouble(Match::similarity).reversed())
        .toList();
  }

  /** The unweighted Dice coefficient of characters, which is cheap. */
  private static double overlap(String text, String term) {
    int shared = 0;
    for (int i = 0; i < term.length(); i++) {
      shared += text.indexOf(term.charAt(i)) < 0 ? 0 : 1;
    }
    return 2.0 * shared / (text.length() + term.length());
  }

  /** Adds to {@code weights} those that it looks up, since the terms share most of theirs. */
  private double similarity(String text, String term, Map<String, Double> weights) {
    Set<String> ofText = grams(text);
    Set<String> ofTerm = grams(term);
    ToDoubleFunction<String> weight = gram -> weights.computeIfAbsent(gram, this::weight);
    return 2
        * ofText.stream().filter(ofTerm::contains).mapToDouble(weight).sum()
        / Stream.concat(ofText.stream(), ofTerm.stream()).mapToDouble(weight).sum();
  }

  /** A pair counts half, since one changed character breaks two of them. */
  private double weight(String gram) {
    return gram.length() == 1
        ? lexicon.words().find(gram).map(WordList.Word::cost).orElse((double) WordList.UNKNOWN_COST)
        : Math.log(lexicon.size(Language.CHINESE) / (1.0 + list(gram).remaining())) / 2;
  }

  private ByteBuffer list(String pair) {
    return lexicon.bytes(Annex.BIGRAMS, pair).orElseGet(() -> ByteBuffer.allocate(0));
  }

  private static Set<String> grams(String text) {
    Set<String> grams = new HashSet<>(pairs(text));
    text.chars().forEach(c -> grams.add(String.valueOf((char) c)));
    return grams;
  }

  private static List<String> pairs(String text) {
    return IntStream.range(1, text.length())
        .filter(
            i ->
                !Character.isSurrogate(text.charAt(i - 1))
                    && !Character.isSurrogate(text.charAt(i)))
        .mapToObj(i -> text.substring(i - 1, i + 1))
        .distinct()
        .toList();
  }
}
