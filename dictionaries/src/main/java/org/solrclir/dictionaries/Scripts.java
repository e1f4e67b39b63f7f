package org.solrclir.dictionaries;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ScriptFolding;

/** What CC-CEDICT and OpenCC know about Traditional, variant and regional forms. */
final class Scripts {
  private static final String OPENCC = "data/dictionary/";

  private Scripts() {}

  /** Folds each character that is not itself Simplified to its usual Simplified form. */
  static ScriptFolding folding(Cedict cedict) throws IOException {
    Map<Integer, Integer> folds = new TreeMap<>();
    Map<Integer, Integer> simplifiedUses = new HashMap<>();
    Majorities<Integer, Integer> conversions = new Majorities<>();
    for (Cedict.Entry entry : cedict.entries()) {
      int[] traditional = entry.traditional().codePoints().toArray();
      int[] simplified = entry.simplified().codePoints().toArray();
      for (int i = 0; i < simplified.length && traditional.length == simplified.length; i++) {
        if (simplified.length > 1 && entry.richness() > 0) {
          simplifiedUses.merge(simplified[i], 1, Integer::sum);
        }
        if (traditional[i] != simplified[i]) {
          conversions.vote(traditional[i], simplified[i], 1);
        }
      }
    }
    conversions.forEachWinner(folds::put);
    for (String[] row : DataFiles.fields(OPENCC + "TSCharacters.txt")) {
      folds.putIfAbsent(row[0].codePointAt(0), row[1].codePointAt(0));
    }
    for (String table : List.of("HKVariants.txt", "TWVariants.txt", "JPVariants.txt")) {
      for (String[] row : DataFiles.fields(OPENCC + table)) {
        folds.putIfAbsent(row[1].codePointAt(0), row[0].codePointAt(0));
      }
    }
    cedict.bySimplified().forEach((word, readings) -> addVariant(folds, word, readings));
    folds.entrySet().removeIf(fold -> isSimplified(fold, simplifiedUses));
    Map<Integer, Integer> resolved = new TreeMap<>();
    folds.forEach(
        (from, to) -> {
          int end = folds.getOrDefault(to, to);
          end = folds.getOrDefault(end, end);
          if (!folds.containsKey(end) && Characters.isHan(from) && Characters.isHan(end)) {
            resolved.put(from, end);
          }
        });
    return new ScriptFolding(resolved);
  }

  /** A character that Simplified words use stays, unless those are a few stray entries. */
  private static boolean isSimplified(
      Map.Entry<Integer, Integer> fold, Map<Integer, Integer> uses) {
    int own = uses.getOrDefault(fold.getKey(), 0);
    return fold.getKey().equals(fold.getValue())
        || own > 3
        || own * 30 > uses.getOrDefault(fold.getValue(), 0);
  }

  /** A character whose every entry only points at one other character is a variant of it. */
  private static void addVariant(
      Map<Integer, Integer> folds, String word, List<Cedict.Entry> readings) {
    Set<String> references = new HashSet<>();
    readings.forEach(r -> r.definitions().forEach(d -> references.addAll(d.references())));
    if (isOneCharacter(word)
        && readings.stream().allMatch(reading -> reading.richness() == 0)
        && references.size() == 1
        && isOneCharacter(references.iterator().next())) {
      folds.putIfAbsent(word.codePointAt(0), references.iterator().next().codePointAt(0));
    }
  }

  private static boolean isOneCharacter(String word) {
    return word.codePointCount(0, word.length()) == 1;
  }

  /** Simplified words, each followed by its Traditional spellings. */
  static List<String[]> traditionalSpellings() throws IOException {
    return DataFiles.fields(OPENCC + "STPhrases.txt");
  }

  /** Mainland words, each followed by Taiwan's words for the same thing. */
  static List<String[]> taiwanWordings() throws IOException {
    return DataFiles.fields(OPENCC + "TWPhrases.txt");
  }
}
