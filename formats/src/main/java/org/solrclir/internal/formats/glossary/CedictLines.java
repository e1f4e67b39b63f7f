package org.solrclir.internal.formats.glossary;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

/** Reads CC-CEDICT's lines: {@code traditional simplified [pinyin] /gloss/gloss/}. */
final class CedictLines {
  private static final Pattern ENTRY =
      Pattern.compile(
          "[^\\s,]+\\h+([^\\s,]+)\\h+\\[.{0,400}?]\\h*(?:\\{[^}]*}\\h*)?/(.*)/\\h*(?:#.*)?");
  private static final Pattern REMARK = Pattern.compile("\\([^()]*\\)");

  /** Measure words, pronunciations and references to other entries. */
  private static final Pattern NO_TRANSLATION = Pattern.compile("CL:|\\bpr\\. |\\[|\\p{IsHan}");

  private static final Pattern LABEL = Pattern.compile("^(?:(?:lit|fig)\\. )?(?:to )?");

  private CedictLines() {}

  static boolean areIn(List<String> lines) {
    long entries = lines.stream().filter(ENTRY.asMatchPredicate()).count();
    return entries > 0 && 2 * entries >= lines.size();
  }

  static void read(long line, String text, Entries entries) throws InputException {
    Matcher entry = ENTRY.matcher(text);
    if (!entry.matches()) {
      entries.bad(line, "expected CC-CEDICT's 'traditional simplified [pinyin] /English/'");
      return;
    }
    List<String> glosses =
        Stream.of(REMARK.matcher(entry.group(2)).replaceAll(" ").split("[/;]"))
            .filter(NO_TRANSLATION.asPredicate().negate())
            .map(gloss -> LABEL.matcher(gloss.strip()).replaceFirst(""))
            .filter(gloss -> !gloss.isEmpty())
            .distinct()
            .toList();
    if (glosses.isEmpty()) {
      entries.passOver(line, Entries.UNTRANSLATED);
    }
    for (String gloss : glosses) {
      entries.addIfTerms(line, entry.group(1), gloss, 1, Region.ANY);
    }
  }
}
