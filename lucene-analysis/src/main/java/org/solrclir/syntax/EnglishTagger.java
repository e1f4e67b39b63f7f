package org.solrclir.syntax;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solrclir.lexicon.Annex;
import org.solrclir.lexicon.CompiledLexicon;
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

  private static final int CACHED_WORDS = 20_000;
  private static final int LONGEST_WORD = 40;
  private static final double[] NO_EVIDENCE = filled(1);
  private static final Map<PartOfSpeech, Tag> OPEN_CLASSES =
      Map.of(
          PartOfSpeech.NOUN, Tag.NOUN,
          PartOfSpeech.NAME, Tag.PROPN,
          PartOfSpeech.VERB, Tag.VERB,
          PartOfSpeech.ADJECTIVE, Tag.ADJ,
          PartOfSpeech.ADVERB, Tag.ADV);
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

  List<Token> tag(List<Span> spans) {
    String[] words = new String[spans.size()];
    String[] forms = new String[words.length];
    double[][] factors = new double[words.length][];
    for (int i = 0; i < words.length; i++) {
      words[i] = spans.get(i).text();
      forms[i] = words[i].toLowerCase(Locale.ROOT);
      factors[i] =
          forms[i].length() > LONGEST_WORD ? NO_EVIDENCE : evidence.get(forms[i], this::weigh);
      if (!forms[i].equals(words[i])) {
        factors[i] = factors[i].clone();
        factors[i][Tag.PROPN.ordinal()] =
            i == 0 ? Math.max(0.2, factors[i][Tag.PROPN.ordinal()]) : 1;
      }
    }
    Tag[] tags = TaggingModel.shared().tag(words, factors);
    List<Token> tokens = new ArrayList<>(words.length);
    for (int i = 0; i < words.length; i++) {
      Span span = spans.get(i);
      tokens.add(new Token(forms[i], lemma(forms[i], tags[i]), tags[i], span.start(), span.end()));
    }
    return tokens;
  }

  /** A factor for each tag, which grows with the share of the word's senses that have it. */
  private double[] weigh(String form) {
    double[] shares = filled(0);
    addSenses(shares, form, tag -> true);
    for (String lemma : lemmas(form)) {
      addSenses(shares, lemma, tag -> inflects(tag, form));
    }
    double most = Arrays.stream(shares).max().orElseThrow();
    if (most == 0) {
      return NO_EVIDENCE;
    }
    double[] factors = filled(1);
    for (Tag tag : OPEN_CLASSES.values()) {
      factors[tag.ordinal()] = Math.max(UNATTESTED, Math.sqrt(shares[tag.ordinal()] / most));
    }
    return factors;
  }

  private void addSenses(double[] shares, String term, Predicate<Tag> possible) {
    for (Sense sense : lexicon.senses(Language.ENGLISH, term)) {
      Tag tag = OPEN_CLASSES.get(sense.partOfSpeech());
      if (tag != null && possible.test(tag)) {
        shares[tag.ordinal()] += sense.weight();
      }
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
    return IntStream.range(Math.max(1, form.length() - 4), form.length())
        .mapToObj(end -> form.substring(0, end))
        .flatMap(stem -> Stream.of(stem, stem + "e", stem + "y"))
        .filter(lemma -> lexicon.list(Annex.INFLECTIONS, lemma).contains(form))
        .distinct()
        .toList();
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
