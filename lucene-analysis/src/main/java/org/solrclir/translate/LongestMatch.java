package org.solrclir.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.select.Choice;

/**
 * Reads a query as Bian and Chen (2000, section 3.1) did: from left to right, always the longest
 * entry, with the senses that the dictionary lists for it. Other text passes through.
 */
final class LongestMatch {
  private LongestMatch() {}

  static Words read(Source source, Set<Language> languages) {
    Reading[] longest = new Reading[source.length()];
    List<Reading> entries = new ArrayList<>();
    entries.addAll(languages.contains(Language.CHINESE) ? ChineseEntries.read(source) : List.of());
    entries.addAll(languages.contains(Language.ENGLISH) ? EnglishEntries.read(source) : List.of());
    for (Reading entry : entries) {
      List<Sense> listed =
          entry.senses().stream().filter(s -> s.origin() != Origin.PHRASE).toList();
      boolean phrase =
          entry.length() > 2
              && !listed.isEmpty()
              && (listed.get(0).text() + source.folded(entry.start(), entry.end())).contains(" ");
      if (entry.kind() == Reading.Kind.SKIPPED
          || (!listed.isEmpty() && (!phrase || source.uses(Feature.PHRASES)))) {
        offer(longest, entry.withSenses(listed));
      }
    }
    Literals.read(source).forEach(literal -> offer(longest, literal));
    List<Choice> choices = new ArrayList<>();
    for (int at = 0; at < longest.length; at = longest[at].end()) {
      if (longest[at].kind() != Reading.Kind.SKIPPED) {
        choices.add(source.choice(at, longest[at].end(), 1, longest[at].senses()));
      }
    }
    return new Words(choices, List.of());
  }

  private static void offer(Reading[] longest, Reading reading) {
    if (longest[reading.start()] == null || reading.end() > longest[reading.start()].end()) {
      longest[reading.start()] = reading;
    }
  }
}
