package org.solrclir.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

/** Reads gettext's PO files, less their fuzzy, obsolete and untranslated entries. */
final class PoFile {
  private static final Pattern LINE =
      Pattern.compile(
          "(msgctxt|msgid|msgid_plural|msgstr(?:\\[\\d+])?)?\\h*\"(.*)\"", Pattern.DOTALL);
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:[0-7]{1,3}|x\\p{XDigit}{1,2}|.)");
  private static final Pattern LANGUAGE = Pattern.compile("(?m)^Language: *(\\S+)");

  private final String source;
  private final Consumer<SentencePair> pairs;
  private final Map<String, StringBuilder> entry = new HashMap<>();
  private String keyword = "";
  private boolean fuzzy;
  private Region region = Region.ANY;

  PoFile(String source, Consumer<SentencePair> pairs) {
    this.source = source;
    this.pairs = pairs;
  }

  void read(BufferedReader in) throws IOException {
    long number = 0;
    for (String line; (line = in.readLine()) != null; ) {
      accept(line.strip(), ++number);
    }
    if (!keyword.isEmpty() && !keyword.startsWith("msgstr")) {
      throw new InputException(source, number, "the last entry has no msgstr");
    }
    endEntry();
  }

  private void accept(String line, long number) throws InputException {
    if (keyword.startsWith("msgstr") && line.matches("(?s)(#|msgid|msgctxt).*")) {
      endEntry();
    }
    if (line.startsWith("#,")) {
      fuzzy |= line.contains("fuzzy");
    } else if (line.startsWith("#~")) {
      // The flags above belong to this obsolete entry, not to the next live one.
      fuzzy = false;
    } else if (!line.isEmpty() && !line.startsWith("#")) {
      Matcher parts = LINE.matcher(line);
      if (!parts.matches() || (parts.group(1) == null && keyword.isEmpty())) {
        throw new InputException(source, number, "expected msgid or msgstr, and a quoted text");
      }
      if (entry.containsKey(parts.group(1))) {
        throw new InputException(source, number, "the entry has a second " + parts.group(1));
      }
      keyword = Objects.requireNonNullElse(parts.group(1), keyword);
      entry
          .computeIfAbsent(keyword, key -> new StringBuilder())
          .append(ESCAPE.matcher(parts.group(2)).replaceAll(PoFile::unescape));
    }
  }

  /** The other escapes are of control characters, which only part words. */
  private static String unescape(MatchResult escape) {
    return switch (escape.group().charAt(1)) {
      case '"', '\'', '\\', '?' -> escape.group();
      case 'n' -> "\n";
      default -> " ";
    };
  }

  /** Chinese has one plural form, so the first translation goes with the singular. */
  private void endEntry() throws InputException {
    String original = text("msgid");
    String translation = text("msgstr") + text("msgstr[0]");
    Matcher language = LANGUAGE.matcher(translation);
    if (original.isEmpty() && language.find()) {
      String tag = language.group(1);
      if (!TranslationMemory.isChinese(tag) && !TranslationMemory.isEnglish(tag)) {
        throw new InputException(source, "its language is '" + tag + "', not Chinese or English");
      }
      region = TranslationMemory.region(tag);
    } else if (!fuzzy) {
      pairs.accept(
          Characters.hasHan(translation)
              ? new SentencePair(original, translation, region)
              : new SentencePair(translation, original, Region.ANY));
    }
    entry.clear();
    keyword = "";
    fuzzy = false;
  }

  private String text(String key) {
    return Objects.toString(entry.get(key), "");
  }
}
