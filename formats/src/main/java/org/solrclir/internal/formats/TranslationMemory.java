package org.solrclir.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.Rows;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.text.InputException;

/** Reads sentence pairs from a table, a TMX file or a gettext PO file, told apart by content. */
public final class TranslationMemory {
  /** The largest file. */
  private static final int MAX_MEGABYTES = 256;

  /** The longest side of a pair, with its markup. A longer one is no sentence. */
  private static final int MAX_CHARS = 100_000;

  private static final int HEAD = 1 << 16;

  /** Markup, placeholders and menu accelerators, which are in neither language. */
  private static final Pattern NOT_TEXT =
      Pattern.compile(
          "</?[a-zA-Z][^<>]{0,200}>|[(（][&_]\\w[)）]|\\{\\w*}|:[a-z:]{1,20}:(?=`)"
              + "|%(\\d+\\$|\\(\\w+\\))?[\\d.]*l{0,2}[sdiufx@]|%\\d");

  private static final Pattern ACCELERATOR =
      Pattern.compile("&(?=\\p{Ll}|\\p{Lu}\\p{Ll})|\\b_(?=\\p{L})");

  private static final Pattern ENTITY = Pattern.compile("&#?\\w{1,10};");
  private static final Pattern LATIN = Pattern.compile("\\p{IsLatin}");

  private TranslationMemory() {}

  /**
   * Hands over the file's translated pairs.
   *
   * @return how many were left out for a side of over {@link #MAX_CHARS}
   * @throws InputException if it is malformed, too large, or has no pair
   */
  public static int read(Path file, Consumer<SentencePair> pairs) throws IOException {
    String source = file.toString();
    long[] count = {0};
    int[] tooLong = {0};
    Consumer<SentencePair> counted =
        pair -> {
          if (Math.max(pair.english().length(), pair.chinese().length()) > MAX_CHARS) {
            tooLong[0]++;
          } else if (Characters.hasHan(pair.chinese()) && LATIN.matcher(pair.english()).find()) {
            count[0]++;
            pairs.accept(
                new SentencePair(clean(pair.english()), clean(pair.chinese()), pair.region()));
          }
        };
    String text = WholeFile.read(file, MAX_MEGABYTES).text(Characters::hasHan);
    String head = text.substring(0, Math.min(HEAD, text.length()));
    BufferedReader in = new BufferedReader(new StringReader(text));
    if (XmlFile.isXml(head)) {
      TmxFile.read(text, source, (line, pair) -> counted.accept(pair));
    } else if (PoFile.isPo(head)) {
      new PoFile(source, (line, pair) -> counted.accept(pair)).read(in);
    } else {
      new Rows(in, source).forEach(new PairRows(source, counted));
    }
    if (count[0] + tooLong[0] == 0) {
      throw new InputException(
          source, "no English with its Chinese; expected english<TAB>chinese, TMX or PO");
    }
    return tooLong[0];
  }

  private static String clean(String text) {
    String plain =
        ENTITY
            .matcher(NOT_TEXT.matcher(text).replaceAll(" "))
            .replaceAll(
                entity -> Matcher.quoteReplacement(Parser.unescapeEntities(entity.group(), true)));
    String words = ACCELERATOR.matcher(plain).replaceAll("");
    return words.replaceAll("[\\s\\p{Z}]+", " ").strip();
  }
}
