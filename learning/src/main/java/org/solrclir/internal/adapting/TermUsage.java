package org.solrclir.internal.adapting;

import it.unimi.dsi.fastutil.objects.Object2IntArrayMap;
import it.unimi.dsi.fastutil.objects.Object2IntMap;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** How the documents use one term. */
final class TermUsage {
  /** A document that is about a term counts as this many that mention it in passing. */
  static final int TOPIC_WEIGHT = 10;

  private static final int MAX_SPELLINGS = 4;

  /** A name is written as one in at least this share of its mentions. */
  private static final double NAME_SHARE = 0.4;

  private final int words;
  private final Object2IntMap<String> spellings = new Object2IntArrayMap<>(1);
  private String example;
  private boolean exampleIsTopical;
  private long documents;
  private long topicalDocuments;
  private long asName;
  private boolean standsAlone;

  /** The most documents that have any one longer run around this term. */
  private long enclosed;

  TermUsage(int words) {
    this.words = words;
  }

  /** Counts a document that has these mentions of the term. */
  void add(List<Mention> mentions) {
    boolean topical = isTopical(mentions);
    documents++;
    topicalDocuments += topical ? 1 : 0;
    for (Mention mention : mentions) {
      String spelling = mention.spelling();
      if (spellings.size() < MAX_SPELLINGS || spellings.containsKey(spelling)) {
        spellings.mergeInt(spelling, 1, Integer::sum);
      }
      standsAlone |= mention.whole();
      if (mention.inPlaceOfName() && Character.isUpperCase(spelling.charAt(0))) {
        asName++;
      }
    }
    if (example == null || topical && !exampleIsTopical) {
      // The longest line says most about what the term means.
      example =
          Collections.max(mentions, Comparator.comparingInt(mention -> mention.line().length()))
              .example();
      exampleIsTopical = topical;
    }
  }

  /** A document is about a term that it has in a heading, or more than once. */
  static boolean isTopical(List<Mention> mentions) {
    return mentions.size() > 1 || mentions.get(0).inHeading();
  }

  void noteInside(TermUsage longer) {
    enclosed = Math.max(enclosed, longer.documents);
  }

  int words() {
    return words;
  }

  long documents() {
    return documents;
  }

  /** Its documents, with those that only mention it counted as a fraction. */
  double reach() {
    return topicalDocuments + (double) (documents - topicalDocuments) / TOPIC_WEIGHT;
  }

  /** The share of its documents that the commonest longer run around it does not have. */
  double independence() {
    return standsAlone ? 1 : 1 - Math.min(1, (double) enclosed / documents);
  }

  /** Whether it is ever all of a line, as a title or a field's value. */
  boolean standsAlone() {
    return standsAlone;
  }

  boolean isName() {
    return asName >= NAME_SHARE * spellings.values().intStream().sum();
  }

  String commonestSpelling() {
    return Collections.max(spellings.object2IntEntrySet(), Map.Entry.comparingByValue()).getKey();
  }

  String example() {
    return example;
  }
}
