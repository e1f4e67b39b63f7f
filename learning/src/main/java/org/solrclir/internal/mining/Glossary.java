package org.solrclir.internal.mining;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/**
 * Looks words up in the lexicon, in the form that mining compares. It caches recent results, since
 * a text repeats its words and the commonest have the most senses to decode.
 */
final class Glossary {
  private static final int MAX_SENSES = 12;
  private static final int CACHED_TERMS = 10_000;
  private static final Pattern JOINS = Pattern.compile("[\\s\\-–]+");
  private static final Pattern PLURAL = Pattern.compile("(?<=[a-z]{2}[a-hj-rtv-z])s$");

  private static final List<String> ENDINGS = List.of("s", "es", "ed", "d", "ing", "ly", "er");

  /**
   * What the lexicon has for a stretch of Chinese.
   *
   * @param glosses the content words of each of its leading senses
   * @param beginsTerms false if no longer stretch is worth looking up
   */
  record Entry(List<List<String>> glosses, boolean beginsTerms) {
    static final Entry NONE = new Entry(List.of(), false);
  }

  /** The keys of the Chinese for an English word and its relatives, and all their characters. */
  record Family(Set<String> keys, String characters) {
    boolean isEmpty() {
      return keys.isEmpty();
    }

    boolean has(String key) {
      return keys.contains(key);
    }

    boolean uses(char character) {
      return characters.indexOf(character) >= 0;
    }
  }

  private final LayeredLexicon lexicon;
  private final Cache<String, Set<String>> translations = cache();
  private final Cache<String, Family> families = cache();
  private final Cache<String, Entry> entries = cache();

  Glossary(LayeredLexicon lexicon) {
    this.lexicon = lexicon;
  }

  private static <V> Cache<String, V> cache() {
    return Caffeine.newBuilder().executor(Runnable::run).maximumSize(CACHED_TERMS).build();
  }

  LayeredLexicon lexicon() {
    return lexicon;
  }

  /** The same for all the spellings of a term: in any case, hyphenated or not, plural or not. */
  String key(String term) {
    String spaced = JOINS.matcher(lexicon.key(term).strip()).replaceAll(" ");
    return PLURAL.matcher(spaced).replaceFirst("");
  }

  /** The keys of the Chinese that the lexicon gives for a term, or for its singular. */
  Set<String> translations(String english) {
    return translations.get(english, this::lookUpEnglish);
  }

  private Set<String> lookUpEnglish(String english) {
    Set<String> keys = new HashSet<>();
    String plain = key(english);
    for (String form :
        plain.equals(lexicon.key(english)) ? List.of(plain) : List.of(english, plain)) {
      for (Sense sense : lexicon.senses(Language.ENGLISH, form, Region.ANY)) {
        keys.add(lexicon.key(sense.text()));
      }
    }
    return Set.copyOf(keys);
  }

  /** The translations of a word in any inflection or derivation. */
  Family family(String word) {
    return families.get(word, this::lookUpFamily);
  }

  private Family lookUpFamily(String word) {
    Set<String> keys = new HashSet<>(translations(word));
    for (String relative : lexicon.compiled().list(Annex.RELATIVES, word)) {
      keys.addAll(translations(relative));
    }
    for (String ending : ENDINGS) {
      if (word.endsWith(ending) && word.length() > ending.length() + 2) {
        keys.addAll(translations(word.substring(0, word.length() - ending.length())));
      }
    }
    return new Family(Set.copyOf(keys), String.join("", keys));
  }

  /** The entry for folded Chinese characters. */
  Entry entry(String chinese) {
    Entry entry = entries.getIfPresent(chinese);
    if (entry != null) {
      return entry;
    }
    // Most stretches of a clause begin no word, and would crowd out those that do.
    if (!beginsWord(chinese) && !lexicon.hasPrefix(Language.CHINESE, chinese)) {
      return Entry.NONE;
    }
    List<Sense> senses = lexicon.senses(Language.CHINESE, chinese, Region.ANY);
    entry =
        new Entry(
            senses.stream().limit(MAX_SENSES).map(s -> EnglishWords.content(s.text())).toList(),
            true);
    entries.put(chinese, entry);
    return entry;
  }

  /** The word list has spellings that the lexicon's terms lack, and leads from them to senses. */
  private boolean beginsWord(String chinese) {
    WordList words = lexicon.compiled().words();
    int node = WordList.ROOT;
    for (int i = 0; i < chinese.length() && node != WordList.NONE; i++) {
      node = words.child(node, chinese.charAt(i));
    }
    return node != WordList.NONE;
  }
}
