package org.solrclir.internal.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.text.InputException;

/** The bytes of a file that may declare its own encoding, as HTML, XML and PO files do. */
public final class WholeFile {
  private static final int HEAD_BYTES = 1 << 16;
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?im)(?:<meta\\s[^<>]{0,200}charset|<\\?xml\\s[^<>]{0,200}encoding"
              + "|^\"Content-Type:[^\"]{0,200}charset)\\s*=\\s*[\"']?\\s*([a-z0-9][\\w.:-]*)");

  /** As in browsers, these labels stand for the larger encodings that files really use. */
  private static final Map<String, String> SUPERSETS =
      Map.of(
          "ISO-8859-1", "windows-1252",
          "US-ASCII", "windows-1252",
          "GB2312", "GB18030",
          "GBK", "GB18030",
          "Big5", "Big5-HKSCS",
          "Shift_JIS", "windows-31j");

  private final byte[] bytes;
  private final String source;

  /**
   * Reads all of a stream, up to a limit.
   *
   * @param source the name of the input in error messages
   */
  public WholeFile(InputStream in, String source, int maxMegabytes) throws IOException {
    this.bytes = in.readNBytes((maxMegabytes << 20) + 1);
    this.source = source;
    if (bytes.length > maxMegabytes << 20) {
      throw new InputException(source, "larger than the limit of " + maxMegabytes + " MB");
    }
  }

  /** Reads all of a file, up to a limit. */
  public static WholeFile read(Path file, int maxMegabytes) throws IOException {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), "is a folder; name a file in it");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return new WholeFile(in, file.toString(), maxMegabytes);
    }
  }

  /** The bytes, which the caller must not change. */
  public byte[] bytes() {
    return bytes;
  }

  /** The name of the input. */
  public String source() {
    return source;
  }

  /**
   * The text. UTF-8 comes before a declared encoding, since editors convert a file and leave its
   * declaration; with neither, the encoding is detected.
   */
  public String text() throws IOException {
    return text(decoded -> true);
  }

  /** As {@link #text()}, but detects the encoding if the declared one gives unexpected text. */
  public String text(Predicate<String> expected) throws IOException {
    Optional<String> text =
        declared().flatMap(charset -> decode(UTF_8).or(() -> decode(charset))).filter(expected);
    if (text.isPresent()) {
      return text.get();
    }
    StringWriter guessed = new StringWriter();
    CompiledLexicon.bundled()
        .decoder()
        .open(new ByteArrayInputStream(bytes), source)
        .transferTo(guessed);
    return guessed.toString();
  }

  private Optional<Charset> declared() {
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

  private Optional<String> decode(Charset charset) {
    try {
      String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      return Optional.of(text.startsWith("\uFEFF") ? text.substring(1) : text);
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }
}
