package org.solrclir.cli;

import java.io.IOException;
import java.text.Normalizer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.internal.formats.WholeFile;
import org.solrclir.internal.text.TerminalColours;
import org.solrclir.text.InputException;

/** A document to translate: its decoded text, and what its name or content says that it is. */
record Page(String text, Format format) {
  enum Format {
    HTML,
    TEXT
  }

  static final int MAX_MEGABYTES = 8;

  private static final Pattern HTML_NAME = Pattern.compile("(?i)\\.[xs]?html?$");
  private static final Pattern TEXT_NAME = Pattern.compile("(?i)\\.(txt|text|md|rst)$");
  private static final Pattern MARKUP =
      Pattern.compile(
          "(?i)\\A\\s*<(!doctype|!--|\\?xml|[a-z][a-z0-9]*[\\s/>])"
              + "|</(a|b|body|div|em|h[1-6]|html|i|li|p|span|strong|td)>");

  static Page of(WholeFile file) throws IOException {
    String source = file.source();
    String text = file.text();
    boolean html =
        HTML_NAME.matcher(source).find()
            || !TEXT_NAME.matcher(source).find() && MARKUP.matcher(text).find();
    if (!html && text.indexOf('\0') >= 0) {
      throw new InputException(source, "neither HTML nor text");
    }
    return new Page(text, html ? Format.HTML : Format.TEXT);
  }

  /** The lines as plain text, with each accent on its letter, as the lexicon writes it. */
  Stream<String> lines() {
    return Normalizer.normalize(TerminalColours.strip(text), Normalizer.Form.NFC).lines();
  }
}
