package org.solrclir.internal.formats;

import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

/** Reads gettext's PO files, less their fuzzy, obsolete and untranslated entries. */
public final class PoFile {
  private static final Pattern LINE =
      Pattern.compile(
          "(msgctxt|msgid|msgid_plural|msgstr(?:\\[\\d+])?)?\\h*\"(.*)\"", Pattern.DOTALL);
  private static final Pattern START = Pattern.compile("(?m)^(#~ )?msgid\\h+\"");
  private static final Pattern BYTE = Pattern.compile("\\\\(?:([0-7]{1,3})|x(\\p{XDigit}{1,2}))");
  private static final Pattern CHARSET = Pattern.compile("charset=(\\p{Alnum}[\\w-]*)");
  private static final Pattern LANGUAGE = Pattern.compile("(?m)^Language: *(\\S+)");

  private final String source;
  private final PairVisitor pairs;
  private final Map<String, StringBuilder> entry = new HashMap<>();
  private String keyword = "";
  private long entryLine;
  private Charset charset = StandardCharsets.UTF_8;
  private boolean fuzzy;
  private Region region = Region.ANY;

  /** A reader whose error messages call the file {@code source}. */
  public PoFile(String source, PairVisitor pairs) {
    this.source = source;
    this.pairs = pairs;
  }

  /** Whether a file that starts so is a PO file. */
  public static boolean isPo(String head) {
    return START.matcher(head).find();
  }

  /** Hands over the file's pairs. */
  public void read(BufferedReader in) throws IOException {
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
      entryLine = entry.isEmpty() ? number : entryLine;
      keyword = Objects.requireNonNullElse(parts.group(1), keyword);
      entry.computeIfAbsent(keyword, key -> new StringBuilder()).append(parts.group(2));
    }
  }

  /** Chinese has one plural form, so the first translation goes with the singular. */
  private void endEntry() throws InputException {
    String original = text("msgid");
    String translation = text("msgstr") + text("msgstr[0]");
    Matcher declared = CHARSET.matcher(translation);
    if (original.isEmpty() && declared.find() && Charset.isSupported(declared.group(1))) {
      charset = Charset.forName(declared.group(1));
    }
    Matcher language = LANGUAGE.matcher(translation);
    if (original.isEmpty() && language.find()) {
      String tag = language.group(1);
      if (!LanguageTags.isChinese(tag) && !LanguageTags.isEnglish(tag)) {
        throw new InputException(source, "its language is '" + tag + "', not Chinese or English");
      }
      region = LanguageTags.region(tag);
    } else if (!fuzzy) {
      pairs.visit(
          entryLine,
          Characters.hasHan(translation)
              ? new SentencePair(original, translation, region)
              : new SentencePair(translation, original, Region.ANY));
    }
    entry.clear();
    keyword = "";
    fuzzy = false;
  }

  private String text(String key) throws InputException {
    String escaped = Objects.toString(entry.get(key), "");
    StringBuilder text = new StringBuilder();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Matcher number = BYTE.matcher(escaped);
    for (int at = 0; at < escaped.length(); ) {
      if (escaped.charAt(at) == '\\' && number.region(at, escaped.length()).lookingAt()) {
        boolean octal = number.group(1) != null;
        bytes.write(Integer.parseInt(number.group(octal ? 1 : 2), octal ? 8 : 16));
        at = number.end();
        continue;
      }
      char c = escaped.charAt(at++);
      if (c == '\\' && at < escaped.length()) {
        c = unescape(escaped.charAt(at++));
      }
      if (bytes.size() > 0 && c < 0x80) {
        // In Big5 and GBK, a character's second byte may be ASCII, which is not escaped.
        bytes.write(c);
      } else {
        text.append(decode(bytes)).append(c);
      }
    }
    return text.append(decode(bytes)).toString();
  }

  /** The other escapes are of control characters, which only part words. */
  private static char unescape(char c) {
    return switch (c) {
      case '"', '\'', '\\', '?' -> c;
      case 'n' -> '\n';
      default -> ' ';
    };
  }

  /** Takes the escaped bytes, which are in the encoding that the file's header names. */
  private String decode(ByteArrayOutputStream bytes) throws InputException {
    if (bytes.size() == 0) {
      return "";
    }
    ByteBuffer encoded = ByteBuffer.wrap(bytes.toByteArray());
    bytes.reset();
    try {
      return charset.newDecoder().decode(encoded).toString().replaceAll("[\\p{Cc}&&[^\n]]", " ");
    } catch (CharacterCodingException e) {
      throw new InputException(source, entryLine, "the escaped bytes are not " + charset + " text");
    }
  }
}
