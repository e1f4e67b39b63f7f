package org.solrclir.dictionaries;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** ECDICT: English headwords with Chinese glosses, frequency ranks and inflections. */
final class Ecdict {
  private static final Pattern HEADWORD =
      Pattern.compile("[\\p{IsLatin}\\d][\\p{IsLatin}\\d '.+#&/-]{0,79}");
  private static final Pattern PLACEHOLDERS = Pattern.compile("\\b(sb|sth|one's)\\b\\.?");

  /** The rank given to a word that neither frequency list has. */
  private static final int UNRANKED = 100_000;

  /** A headword and its glosses. */
  record Entry(String word, List<Gloss> glosses) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Integer> ranks = new HashMap<>();
  private final Map<String, String> lemmas = new HashMap<>();
  private final Map<String, List<String>> inflections = new HashMap<>();
  private int dropped;

  Ecdict(Reader csv) throws IOException {
    for (CSVRecord row : CSVFormat.DEFAULT.builder().setHeader().get().parse(csv)) {
      String word = row.get("word").strip();
      if (HEADWORD.matcher(word).matches() && !PLACEHOLDERS.matcher(word).find()) {
        List<Gloss> glosses = EcdictTranslation.parse(row.get("translation"));
        List<Gloss> whole = glosses.stream().filter(g -> !EcdictTranslation.isBroken(g)).toList();
        dropped += glosses.size() - whole.size();
        entries.add(new Entry(word, whole));
        Stream.of(row.get("bnc"), row.get("frq"))
            .filter(rank -> !rank.isEmpty() && !rank.equals("0"))
            .forEach(rank -> ranks.merge(lowerCase(word), Integer.valueOf(rank), Math::min));
        addForms(word, row.get("exchange"));
      }
    }
  }

  /** The cell has forms such as {@code p:ran/i:running}, and {@code 0:} names the lemma. */
  private void addForms(String word, String exchange) {
    Set<String> forms = new LinkedHashSet<>();
    for (String item : exchange.split("/")) {
      if (item.startsWith("0:") && !item.substring(2).equalsIgnoreCase(word)) {
        lemmas.put(lowerCase(word), lowerCase(item.substring(2)));
      } else if (item.matches("[s3dpi]:[a-z]+")) {
        forms.add(item.substring(2));
      }
    }
    forms.remove(word);
    if (!forms.isEmpty()) {
      inflections.put(lowerCase(word), List.copyOf(forms));
    }
  }

  static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  List<Entry> entries() {
    return entries;
  }

  /** How many glosses are left out as broken. */
  int dropped() {
    return dropped;
  }

  Map<String, List<String>> inflections() {
    return inflections;
  }

  /** The word's place among the commonest English words. */
  int rank(String word) {
    return ranks.getOrDefault(word, UNRANKED);
  }

  boolean isRanked(String word) {
    return ranks.containsKey(word);
  }

  /** The word that this one is a form of, unless it is common in its own right. */
  String lemma(String word) {
    String lemma = lemmas.getOrDefault(word, word);
    return isRanked(word) || !isRanked(lemma) ? word : lemma;
  }
}
