package org.solrclir.internal.mining;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/**
 * A lexicon's answers in the form that mining compares. It keeps the recent ones, since a text
 * repeats its words and the commonest have the most senses to decode.
 */
final class Glossary {
  private static final int MAX_SENSES = 12;
  private static final int CACHED_TERMS = 5_000;

  private final LayeredLexicon lexicon;
  private final Cache<String, Set<String>> translations = cache();
  private final Cache<String, List<List<String>>> glosses = cache();

  Glossary(LayeredLexicon lexicon) {
    this.lexicon = lexicon;
  }

  private static <V> Cache<String, V> cache() {
    return Caffeine.newBuilder().executor(Runnable::run).maximumSize(CACHED_TERMS).build();
  }

  LayeredLexicon lexicon() {
    return lexicon;
  }

  /** The keys of the Chinese that the lexicon gives for a term, or for its singular. */
  Set<String> translations(String english) {
    return translations.get(english, this::lookUpEnglish);
  }

  private Set<String> lookUpEnglish(String english) {
    Set<String> keys = new HashSet<>();
    for (String form : new HashSet<>(List.of(english, TermMiner.key(english, lexicon)))) {
      for (Sense sense : lexicon.senses(Language.ENGLISH, form, Region.ANY)) {
        keys.add(lexicon.key(sense.text()));
      }
    }
    return Set.copyOf(keys);
  }

  /** The content words of each of a Chinese word's leading senses. */
  List<List<String>> glosses(String chinese) {
    List<List<String>> found = glosses.getIfPresent(chinese);
    if (found != null) {
      return found;
    }
    List<Sense> senses = lexicon.senses(Language.CHINESE, chinese, Region.ANY);
    if (senses.isEmpty()) {
      // Most stretches of a clause are no word, and would crowd out those that are.
      return List.of();
    }
    found = senses.stream().limit(MAX_SENSES).map(s -> EnglishWords.content(s.text())).toList();
    glosses.put(chinese, found);
    return found;
  }
}
