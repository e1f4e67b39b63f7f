package org.solrclir.internal.lang.zh;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.LanguageRules;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.WordWeights;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.TraditionalScript;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;

/** The rules of Chinese, in either script, and of written Cantonese. */
public final class Chinese implements LanguageRules {
  private static final LoadingCache<ScriptFolding, WordWeights> STANDARD =
      lists("importance-zh.txt");
  private static final LoadingCache<ScriptFolding, WordWeights> CANTONESE =
      lists("importance-yue.txt", "importance-zh.txt");

  /** A character on its own is vague, and often a piece of an unknown word. */
  private static final double SINGLE_CHARACTER = 0.7;

  /** The weight of an untranslated word, in documents that only quote some Chinese. */
  private static final double QUOTED_WORD = 0.25;

  /** The same for one character, which English analyzers find inside any other word. */
  private static final double QUOTED_CHARACTER = 0.02;

  private static LoadingCache<ScriptFolding, WordWeights> lists(String... names) {
    return Caffeine.newBuilder()
        .executor(Runnable::run)
        .weakKeys()
        .build(folding -> new WordWeights(Chinese.class, folding::fold, names));
  }

  /** Whether a text counts as Chinese, as any with a Chinese character does. */
  public static boolean isLanguageOf(CharSequence text) {
    return Characters.hasHan(text);
  }

  @Override
  public boolean separatesWords() {
    return false;
  }

  @Override
  public Region likelyRegion(String query, ScriptFolding folding) {
    if (Cantonese.isLanguageOf(query)) {
      return Region.HK;
    }
    return query.codePoints().anyMatch(folding::isTraditional) ? Region.TW : Region.CN;
  }

  /**
   * Chinese repeats a noun where English would use a pronoun or nothing, so a word that comes n
   * times counts only the root of n in all.
   */
  @Override
  public double importance(QueryText query, Reading word, long times) {
    double once =
        word.isUsers()
            ? 1
            : weights(query).of(query.folded(word.start(), word.end()))
                * (word.length() == 1 ? SINGLE_CHARACTER : 1);
    return once / Math.sqrt(times);
  }

  @Override
  public boolean isFunctionWord(String word, ScriptFolding folding) {
    return STANDARD.get(folding).isFunctionWord(word);
  }

  @Override
  public double untranslatedWeight(Reading word, CorpusStatistics statistics) {
    if (statistics.hasMuchChinese()) {
      return 1;
    }
    return word.length() == 1 ? QUOTED_CHARACTER : QUOTED_WORD;
  }

  /** An index may be all in Traditional characters, so every translation needs its variant. */
  @Override
  public Map<String, Double> variants(String translation, boolean main, CompiledLexicon lexicon) {
    return Map.of(TraditionalScript.of(translation, lexicon), 1.0);
  }

  @Override
  public boolean mayJoin(String first, String second) {
    String both = first + second;
    return Characters.isAllHan(both)
        ? both.length() > 2
        : first.length() > 2 && second.length() > 2;
  }

  static WordWeights weights(QueryText query) {
    return (Cantonese.isLanguageOf(query.typed()) ? CANTONESE : STANDARD)
        .get(query.lexicon().compiled().folding());
  }

  static boolean isHan(QueryText query, int position) {
    return Characters.isHan(query.codePointAt(position));
  }

  /** The lexicon's translations of a Chinese span. */
  static List<Sense> senses(QueryText query, int start, int end) {
    return query.lookup().senses(Language.CHINESE, query.typed(start, end));
  }

  /** What the user's dictionary says of a Chinese span's translations. */
  static Map<String, Double> confidences(QueryText query, int start, int end) {
    return query.lookup().confidences(Language.CHINESE, query.typed(start, end));
  }

  /** The best path through the readings that are no guesses. */
  static List<Reading> knownPath(QueryText query, List<Reading> readings) {
    return new Lattice(
            query,
            readings.stream()
                .filter(
                    r ->
                        r.kind() != Reading.Kind.GUESS
                            && r.senses().stream()
                                .noneMatch(sense -> sense.origin() == Origin.NAME))
                .toList())
        .bestPath();
  }

  /**
   * A pattern's matches in the folded query, without those that end inside a word, as 3米色 would.
   */
  static List<MatchResult> matches(Pattern pattern, QueryText query, List<Reading> readings) {
    List<MatchResult> matches =
        pattern
            .matcher(query.folded(0, query.length()))
            .results()
            .filter(match -> query.isBoundary(match.start()) && query.isBoundary(match.end()))
            .toList();
    List<Reading> path = matches.isEmpty() ? List.of() : knownPath(query, readings);
    return matches.stream()
        .filter(
            match ->
                path.stream()
                    .noneMatch(word -> word.start() < match.end() && word.end() > match.end()))
        .toList();
  }
}
