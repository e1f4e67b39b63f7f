package org.solrclir.internal.names;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.solrclir.internal.corpus.WordPattern;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ScriptFolding;

/**
 * How Chinese writes foreign names by their sound. Each character stands for up to five letters, so
 * P(word | characters) is the sum, over the ways of cutting the word, of the product of P(piece |
 * character). This is the model of Wu, Lin and Chang (2005, section 3.2) turned round; Bayes's rule
 * and a Markov chain over each script's names give the other direction. It is safe to share.
 */
public final class Transliteration {
  /** The most characters in one part of a name. */
  public static final int MAX_CHARACTERS = 10;

  private static final int LIKELIEST_AMONG = 16;
  private static final float STRAY_LETTER_COST = 6;
  private static final float MAX_COST = 5;
  private static final float MAX_COST_PER_CHARACTER = 2;
  private static final Pattern NOT_LETTERS = Pattern.compile("[^a-z]");

  private static final LoadingCache<CompiledLexicon, Transliteration> MODELS =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .weakKeys()
          .softValues()
          .build(Transliteration::mandarin);

  private final ScriptFolding folding;
  private final SoundModel model;
  private final Transliteration cantonese;
  private SoundIndex index;

  private Transliteration(ScriptFolding folding, SoundModel model) {
    this.folding = folding;
    this.model = model;
    cantonese = this;
  }

  private Transliteration(Transliteration cantonese, SoundModel model) {
    folding = cantonese.folding;
    this.model = model;
    this.cantonese = cantonese;
  }

  private static Transliteration mandarin(CompiledLexicon lexicon) {
    Function<String, String> sounds = entries(lexicon, Annex.SOUNDS);
    Function<String, String> own = entries(lexicon, Annex.CANTONESE_SOUNDS);
    SoundModel cantonese =
        new SoundModel(
            key -> (CantoneseTraining.isShared(key) ? sounds : own).apply(key),
            character -> own.apply(CantoneseTraining.READING + character));
    return new Transliteration(
        new Transliteration(lexicon.folding(), cantonese),
        new SoundModel(sounds, entries(lexicon, Annex.PINYIN)));
  }

  private static Function<String, String> entries(CompiledLexicon lexicon, Annex annex) {
    return key -> lexicon.lookUp(annex, key).orElse("");
  }

  /** The model of the same lexicon that reads characters in Cantonese. */
  Transliteration cantonese() {
    return cantonese;
  }

  /** Whether the model has a reading for each of these folded characters. */
  boolean canRead(String chinese) {
    return chinese.chars().allMatch(han -> model.hasReading(Character.toString(han)));
  }

  /** Whether a folded character was in a name that the model learnt from. */
  boolean hasSeen(int han) {
    return !model.tally(Character.toString(han)).outcomes().isEmpty();
  }

  /** The Mandarin model that was compiled into a lexicon. */
  public static Transliteration of(CompiledLexicon lexicon) {
    return MODELS.get(lexicon);
  }

  /**
   * The logarithm of how much likelier the two are as one name than as two unrelated names. True
   * pairs mostly score above 5, and chance ones below 0, down to negative infinity.
   */
  public double evidence(String chinese, String word) {
    return name(word).evidence(folding.fold(chinese));
  }

  /** A word to weigh the {@linkplain #evidence evidence} of many stretches of Chinese for. */
  public LatinName name(String word) {
    return new LatinName(letters(word), model);
  }

  /** The negative logarithm of the probability that a foreign name is written so. */
  public double cost(String chinese) {
    return NameChain.CHINESE.cost(folding.fold(chinese), model::tally);
  }

  /** The negative logarithm of the probability that this word is written so. */
  public double cost(String chinese, String word) {
    return cost(chinese) - evidence(chinese, word);
  }

  /** The ways of writing a foreign name of one word in Chinese. */
  public Spellings spellings(String word) {
    return index().spellings(letters(word));
  }

  /**
   * The likeliest way of writing a foreign name of one word, in Simplified characters and by sound
   * alone. It is empty if the word has no Latin letters, or more than 24, or cannot be sounded.
   */
  public Optional<String> likeliest(String word) {
    return spellings(word).best(LIKELIEST_AMONG).stream().findFirst();
  }

  /** Made on first use, since only English queries need it. */
  private synchronized SoundIndex index() {
    if (index == null) {
      index = new SoundIndex(model);
    }
    return index;
  }

  static String letters(String word) {
    return NOT_LETTERS.matcher(Characters.unaccented(word)).replaceAll("");
  }

  /** The spellings to look for in a corpus. */
  public WordPattern pattern(String chinese) {
    return new WordPattern(
        model.sounds(folding.fold(chinese)).stream().map(Sound::costs).toList(),
        STRAY_LETTER_COST,
        MAX_COST + MAX_COST_PER_CHARACTER * chinese.length());
  }
}
