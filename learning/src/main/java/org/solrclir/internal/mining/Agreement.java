package org.solrclir.internal.mining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.names.LatinName;
import org.solrclir.internal.names.Transliteration;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;

/**
 * Links the words of one English term to stretches of Chinese: by the lexicon in both directions,
 * by shared characters, by sound, and for an abbreviation by initials.
 */
final class Agreement {
  /** An English word, by its place in the term, and a stretch of a clause that renders it. */
  record Link(int word, int start, int end, double strength) {}

  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})");
  private static final Pattern ABBREVIATION = Pattern.compile("\\p{Lu}{2,6}s?");
  private static final int MAX_WORD = 8;
  private static final int MIN_COMPOUND = 7;
  private static final int MIN_HEAD = 4;

  /** English words that start with so many of the same letters are taken as one family. */
  private static final int STEM = 5;

  private static final double BY_ONE_CHARACTER = 0.8;
  private static final double BY_SHARED_CHARACTER = 0.5;
  private static final double BY_PART_OF_GLOSS = 0.7;
  private static final double BY_INITIAL = 0.6;

  /** The {@linkplain Transliteration#evidence evidence} at which a link by sound is certain. */
  private static final double SURE_SOUND = 8;

  private static final double LEAST_SOUND = 2;

  private final Glossary glossary;
  private final LayeredLexicon lexicon;
  private final boolean abbreviation;
  private final boolean capitalised;
  private final List<String> words;
  private final Set<String> known;
  private final List<Glossary.Family> translations = new ArrayList<>();

  /** The words as names, if the term has a capital. */
  private final List<LatinName> names = new ArrayList<>();

  /** Caches link strengths, since the clauses of one term share many substrings. */
  private final Map<String, double[]> judged = new HashMap<>();

  Agreement(String english, Glossary glossary) {
    this.glossary = glossary;
    lexicon = glossary.lexicon();
    abbreviation = ABBREVIATION.matcher(english).matches();
    capitalised = Character.isUpperCase(english.charAt(0));
    known = glossary.translations(english);
    List<String> content = EnglishWords.content(CAMEL_HUMP.matcher(english).replaceAll(" "));
    if (abbreviation) {
      words = List.of(lexicon.key(english.replace("s", "")).split(""));
    } else {
      words =
          (content.isEmpty() ? EnglishWords.of(english) : content)
              .stream().flatMap(word -> parts(word).stream()).toList();
      for (String word : words) {
        translations.add(glossary.family(word));
        if (capitalised) {
          names.add(Transliteration.of(lexicon.compiled()).name(word));
        }
      }
    }
  }

  /** Splits an unknown word into two known ones, such as hyper and parameter, if it can. */
  private List<String> parts(String word) {
    if (!capitalised && word.length() >= MIN_COMPOUND && glossary.family(word).isEmpty()) {
      for (int cut = 2; cut <= word.length() - MIN_HEAD; cut++) {
        List<String> parts = List.of(word.substring(0, cut), word.substring(cut));
        if (parts.stream().noneMatch(part -> glossary.translations(part).isEmpty())) {
          return parts;
        }
      }
    }
    return List.of(word);
  }

  /** The number of English words, or of an abbreviation's letters. */
  int size() {
    return words.size();
  }

  /** The share of the English words that the lexicon lacks, which give no evidence either way. */
  double novelty() {
    return translations.stream().filter(Glossary.Family::isEmpty).count() / (double) words.size();
  }

  String word(int index) {
    return words.get(index);
  }

  boolean isAbbreviation() {
    return abbreviation;
  }

  /** Whether the lexicon has this pair as a whole. */
  boolean isKnown(String chinese) {
    return !known.isEmpty() && known.contains(lexicon.key(chinese));
  }

  /** Every link between the term and a folded clause. */
  List<Link> links(String clause) {
    List<Link> links = new ArrayList<>();
    for (int start = 0; start < clause.length(); start++) {
      addLiterals(clause, start, links);
      addRenderings(clause, start, links);
    }
    return links;
  }

  /** Links the words that the Chinese keeps in English. */
  private void addLiterals(String clause, int start, List<Link> links) {
    for (int word = 0; !abbreviation && word < words.size(); word++) {
      if (clause.startsWith(words.get(word), start)) {
        links.add(new Link(word, start, start + words.get(word).length(), 1));
      }
    }
  }

  /** Links the stretches of Chinese characters that start at one place. */
  private void addRenderings(String clause, int start, List<Link> links) {
    boolean listed = true;
    int limit = Math.min(clause.length(), start + MAX_WORD);
    for (int end = start + 1; end <= limit && Characters.isHan(clause.charAt(end - 1)); end++) {
      String piece = clause.substring(start, end);
      Glossary.Entry entry = listed ? glossary.entry(piece) : Glossary.Entry.NONE;
      listed = entry.beginsTerms();
      double[] strengths = judged.computeIfAbsent(piece, key -> strengths(key, entry.glosses()));
      for (int word = 0; word < strengths.length; word++) {
        if (strengths[word] > 0) {
          links.add(new Link(word, start, end, strengths[word]));
        }
      }
    }
  }

  /** How strongly a stretch of Chinese renders each word. */
  private double[] strengths(String piece, List<List<String>> glosses) {
    double[] strengths = new double[words.size()];
    for (int word = 0; word < strengths.length; word++) {
      strengths[word] = abbreviation ? byInitial(word, glosses) : strength(word, piece, glosses);
    }
    return strengths;
  }

  private double byInitial(int letter, List<List<String>> glosses) {
    for (List<String> gloss : glosses) {
      if (gloss.size() == 1 && gloss.get(0).startsWith(words.get(letter))) {
        return BY_INITIAL;
      }
    }
    return 0;
  }

  private double strength(int word, String piece, List<List<String>> glosses) {
    double full = piece.length() == 1 ? BY_ONE_CHARACTER : 1;
    if (translations.get(word).has(piece)) {
      return full;
    }
    double strength = 0;
    for (List<String> gloss : glosses) {
      if (hasKin(gloss, words.get(word))) {
        boolean whole = gloss.stream().allMatch(other -> hasKin(words, other));
        strength =
            Math.max(strength, whole ? full : piece.length() > 2 ? 0 : BY_PART_OF_GLOSS * full);
      }
    }
    if (piece.length() == 1 && translations.get(word).uses(piece.charAt(0))) {
      strength = Math.max(strength, BY_SHARED_CHARACTER);
    }
    return capitalised ? Math.max(strength, bySound(word, piece)) : strength;
  }

  private double bySound(int word, String piece) {
    int letters = words.get(word).length();
    if (piece.length() > letters || letters < 2) {
      return 0;
    }
    double evidence = names.get(word).evidence(piece);
    // The links of a name's longer and shorter readings must differ, so the scale never levels off.
    return evidence > LEAST_SOUND ? Math.tanh(1.5 * evidence / SURE_SOUND) : 0;
  }

  private static boolean hasKin(List<String> others, String word) {
    for (int i = 0; i < others.size(); i++) {
      if (areKin(word, others.get(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean areKin(String one, String other) {
    return one.equals(other)
        || (one.regionMatches(0, other, 0, STEM)
            && one.regionMatches(0, other, 0, Math.min(one.length(), other.length()) - 3));
  }
}
