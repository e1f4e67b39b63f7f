package org.solrclir.internal.lang.en.syntax;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;

/**
 * Tags and lemmatises English words. The model knows only the few thousand words of its treebank,
 * so the lexicon tells it which classes a word can belong to.
 */
final class EnglishTagger {
  /** The factor for a class in which the lexicon has no sense of a word that it knows. */
  private static final double UNATTESTED = 0.03;

  /** The factor for a tag that a word cannot have: above 0, so that some path always survives. */
  private static final double EXCLUDED = 1e-9;

  /** The factor for a name at the start of a sentence, where a capital says little. */
  private static final double OPENING_NAME = 0.2;

  /** The factor for a verb in what the lexicon has as a compound noun. */
  private static final double IN_COMPOUND = 0.05;

  private static final int CACHED_WORDS = 20_000;
  private static final int LONGEST_WORD = 40;
  private static final Set<String> BEFORE_NOUNS =
      Set.of("a", "an", "the", "my", "your", "his", "its", "our", "their");
  private static final Set<Tag> OPEN_CLASSES =
      Set.of(Tag.NOUN, Tag.PROPN, Tag.VERB, Tag.ADJ, Tag.ADV);
  private static final Map<String, String> AUXILIARIES =
      byForm(
          "be am is are was were been being 's 're 'm",
          "have has had having 've",
          "do does did",
          "will wo 'll",
          "would 'd",
          "can ca");

  private final CompiledLexicon lexicon;
  private final Cache<String, double[]> evidence =
      Caffeine.newBuilder().maximumSize(CACHED_WORDS).executor(Runnable::run).build();

  EnglishTagger(CompiledLexicon lexicon) {
    this.lexicon = lexicon;
  }

  private static Map<String, String> byForm(String... paradigms) {
    Map<String, String> lemmas = new HashMap<>();
    for (String paradigm : paradigms) {
      String[] forms = paradigm.split(" ");
      Arrays.stream(forms).forEach(form -> lemmas.put(form, forms[0]));
    }
    return Map.copyOf(lemmas);
  }

  private static double[] filled(double factor) {
    double[] factors = new double[Tag.values().length];
    Arrays.fill(factors, factor);
    return factors;
  }

  List<Token> tag(List<RawToken> spans) {
    String[] words = new String[spans.size()];
    String[] forms = new String[words.length];
    double[][] factors = new double[words.length][];
    for (int i = 0; i < words.length; i++) {
      words[i] = spans.get(i).text();
      forms[i] = words[i].toLowerCase(Locale.ROOT);
    }
    Arrays.setAll(factors, i -> factors(forms, i, !forms[i].equals(words[i])));
    Tag[] tags = TaggingModel.shared().tag(words, factors);
    List<Token> tokens = new ArrayList<>(words.length);
    for (int i = 0; i < words.length; i++) {
      RawToken span = spans.get(i);
      tokens.add(new Token(forms[i], lemma(forms[i], tags[i]), tags[i], span.start(), span.end()));
    }
    return tokens;
  }

  /** A factor for each tag, which grows with the share of the word's senses that have it. */
  private double[] weigh(String form) {
    Set<Tag> closed = EnglishFunctionWords.tags(form);
    if (!closed.isEmpty()) {
      return only(closed);
    }
    if (form.codePoints().noneMatch(Character::isLetter)) {
      boolean digits = form.codePoints().anyMatch(Character::isDigit);
      return only(digits ? Set.of(Tag.NUM) : Set.of(Tag.PUNCT, Tag.SYM));
    }
    double[] shares = filled(0);
    addSenses(shares, form, tag -> true);
    for (String lemma : lemmas(form)) {
      addSenses(shares, lemma, tag -> inflects(tag, form));
    }
    double most = Arrays.stream(shares).max().orElseThrow();
    double[] factors = only(form.indexOf('-') < 0 ? Set.of(Tag.NUM) : Set.of());
    factors[Tag.INTJ.ordinal()] = UNATTESTED;
    for (Tag tag : OPEN_CLASSES) {
      factors[tag.ordinal()] =
          most == 0 ? 1 : Math.max(UNATTESTED, Math.sqrt(shares[tag.ordinal()] / most));
    }
    return factors;
  }

  private static double[] only(Set<Tag> tags) {
    double[] factors = filled(EXCLUDED);
    tags.forEach(tag -> factors[tag.ordinal()] = 1);
    return factors;
  }

  /** The model's treebank has no contractions cut in two, so their tags come by rule. */
  private static Set<Tag> clitic(String before, String form) {
    if (form.equals("'s")) {
      return Set.of(EnglishFunctionWords.tags(before).contains(Tag.PRON) ? Tag.AUX : Tag.PART);
    }
    return form.equals("'") && before.endsWith("s") ? Set.of(Tag.PART) : Set.of();
  }

  /** The evidence for a word, with what its capital and its neighbours add. */
  private double[] factors(String[] forms, int i, boolean capital) {
    Set<Tag> clitic = i == 0 ? Set.of() : clitic(forms[i - 1], forms[i]);
    if (!clitic.isEmpty() || forms[i].length() > LONGEST_WORD) {
      return only(clitic.isEmpty() ? Set.of(Tag.X) : clitic);
    }
    double[] factors = evidence.get(forms[i], this::weigh).clone();
    if (capital && EnglishFunctionWords.tags(forms[i]).isEmpty()) {
      factors[Tag.PROPN.ordinal()] =
          Math.max(i == 0 ? OPENING_NAME : 1, factors[Tag.PROPN.ordinal()]);
    }
    boolean determined =
        i > 0
            && (BEFORE_NOUNS.contains(forms[i - 1])
                || (i > 1 && clitic(forms[i - 2], forms[i - 1]).contains(Tag.PART)));
    if (determined && !forms[i].endsWith("ed")) {
      factors[Tag.VERB.ordinal()] *= UNATTESTED;
    }
    if (inCompound(forms, i)) {
      factors[Tag.VERB.ordinal()] *= IN_COMPOUND;
      if (forms[i].endsWith("ing")) {
        factors[Tag.NOUN.ordinal()] = 1;
      }
    }
    return factors;
  }

  private boolean inCompound(String[] forms, int i) {
    // The lexicon has many a verb with its object as a noun too, such as "change file".
    boolean leads = i + 1 < forms.length && (i > 0 || forms[i].endsWith("ing"));
    return (i > 0 && isCompound(forms[i - 1], forms[i]))
        || (leads && isCompound(forms[i], forms[i + 1]));
  }

  /** Whether the lexicon has two words as a noun, as it has "operating system". */
  boolean isCompound(String first, String second) {
    if (!EnglishFunctionWords.tags(first).isEmpty()
        || !EnglishFunctionWords.tags(second).isEmpty()) {
      return false;
    }
    List<Sense> senses = lexicon.senses(Language.ENGLISH, first + " " + second);
    return !senses.isEmpty() && senses.get(0).partOfSpeech() != PartOfSpeech.VERB;
  }

  private void addSenses(double[] shares, String term, Predicate<Tag> possible) {
    for (Sense sense : lexicon.senses(Language.ENGLISH, term)) {
      Tag.of(sense.partOfSpeech())
          .filter(OPEN_CLASSES::contains)
          .filter(possible)
          .ifPresent(tag -> shares[tag.ordinal()] += sense.weight());
    }
  }

  /** Whether an inflected form can be of this class, to judge by its ending. */
  private static boolean inflects(Tag tag, String form) {
    boolean compared = form.endsWith("er") || form.endsWith("est");
    return switch (tag) {
      case NOUN -> !compared && !form.endsWith("ed") && !form.endsWith("ing");
      case VERB -> !compared;
      case ADJ, ADV -> compared;
      default -> false;
    };
  }

  private List<String> lemmas(String form) {
    return lexicon.list(Annex.LEMMAS, form);
  }

  private String lemma(String form, Tag tag) {
    if (tag == Tag.AUX || tag == Tag.VERB) {
      String auxiliary = AUXILIARIES.get(form);
      if (auxiliary != null) {
        return auxiliary;
      }
    }
    if (!inflects(tag, form)) {
      return form.equals("n't") ? "not" : form;
    }
    String best = form;
    double most = 0;
    for (String lemma : lemmas(form)) {
      double share = evidence.get(lemma, this::weigh)[tag.ordinal()];
      if (share > most) {
        best = lemma;
        most = share;
      }
    }
    return best;
  }
}
