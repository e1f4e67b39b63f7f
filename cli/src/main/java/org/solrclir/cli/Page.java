package org.solrclir.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.text.InputException;

/** A document to translate: its decoded text, and what its name or content says that it is. */
record Page(String text, Format format) {
  enum Format {
    HTML,
    TEXT
  }

  private static final int MAX_MEGABYTES = 8;
  private static final int HEAD_BYTES = 1 << 16;

  private static final Pattern HTML_NAME = Pattern.compile("(?i)\\.[xs]?html?$");
  private static final Pattern TEXT_NAME = Pattern.compile("(?i)\\.(txt|text|md|rst)$");
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)\\A\\s*<(!doctype|!--|\\?xml|[a-z][a-z0-9]*[\\s/>])"
              + "|</(a|b|body|div|em|h[1-6]|html|i|li|p|span|strong|td)>");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?i)<(?:meta\\s[^<>]{0,200}charset|\\?xml\\s[^<>]{0,200}encoding)"
              + "\\s*=\\s*[\"']?\\s*(\\w[\\w.:-]*)");

  /** As in browsers, these labels stand for the larger encodings that pages really use. */
  private static final Map<String, String> SUPERSETS =
      Map.of(
          "ISO-8859-1", "windows-1252",
          "US-ASCII", "windows-1252",
          "GB2312", "GB18030",
          "GBK", "GB18030",
          "Big5", "Big5-HKSCS",
          "Shift_JIS", "windows-31j");

  /**
   * Reads a page. UTF-8 comes before a declared encoding, since editors convert a page and leave
   * its declaration; with neither, the encoding is guessed.
   */
  static Page read(InputStream in, String source) throws IOException {
    byte[] bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
    if (bytes.length > MAX_MEGABYTES << 20) {
      throw new InputException(source, "larger than the limit of " + MAX_MEGABYTES + " MB");
    }
    String text =
        declared(bytes)
            .flatMap(charset -> decode(bytes, UTF_8).or(() -> decode(bytes, charset)))
            .orElse(null);
    if (text == null) {
      StringWriter guessed = new StringWriter();
      CompiledLexicon.bundled()
          .decoder()
          .open(new ByteArrayInputStream(bytes), source)
          .transferTo(guessed);
      text = guessed.toString();
    }
    boolean html =
        HTML_NAME.matcher(source).find()
            || !TEXT_NAME.matcher(source).find() && MARKUP.matcher(text).find();
    if (!html && text.indexOf('\0') >= 0) {
      throw new InputException(source, "neither HTML nor text");
    }
    return new Page(text, html ? Format.HTML : Format.TEXT);
  }

  private static Optional<Charset> declared(byte[] bytes) {
    Matcher label =
        DECLARATION.matcher(new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1));
    // A declaration that can be read as ASCII is not in UTF-16, whatever it says.
    if (!label.find()
        || !Charset.isSupported(label.group(1))
        || label.group(1).toLowerCase(Locale.ROOT).startsWith("utf")) {
      return Optional.empty();
    }
    String name = Charset.forName(label.group(1)).name();
    return Optional.of(Charset.forName(SUPERSETS.getOrDefault(name, name)));
  }

  private static Optional<String> decode(byte[] bytes, Charset charset) {
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return Optional.of(text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
