package org.solrclir.document;

import java.util.List;
import java.util.Objects;
import org.solrclir.document.TextTranslator.Piece;
import org.solrclir.internal.html.HtmlLinks;
import org.solrclir.internal.html.PageRewriter;
import org.solrclir.internal.model.TextPiece;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/**
 * Translates an English HTML page into Chinese, keeping its shape, after Bian and Chen (2000). It
 * needs jsoup on the class path, fetches nothing, and does not make a page safe to serve.
 */
public final class HtmlTranslator {
  private final TextTranslator translator;
  private final Options options;

  /**
   * How to present a page. Start from {@link #DEFAULT}; each {@code with} method returns a copy.
   */
  public static final class Options {
    /** Simplified Chinese alone, with the page's addresses as they are. */
    public static final Options DEFAULT = new Options(Region.ANY, false, "", "");

    private final Region region;
    private final boolean bilingual;
    private final String linkPrefix;
    private final String baseUrl;

    private Options(Region region, boolean bilingual, String linkPrefix, String baseUrl) {
      this.region = Objects.requireNonNull(region, "region");
      this.bilingual = bilingual;
      this.linkPrefix = Objects.requireNonNull(linkPrefix, "linkPrefix");
      this.baseUrl = baseUrl;
    }

    /** These options, in the script and wording of a reader's region. */
    public Options withRegion(Region newRegion) {
      return new Options(newRegion, bilingual, linkPrefix, baseUrl);
    }

    /** These options, with or without each block's original before its translation. */
    public Options withBilingual(boolean newBilingual) {
      return new Options(region, newBilingual, linkPrefix, baseUrl);
    }

    /**
     * These options, with a prefix before the address of each link to a web page. The address is
     * percent-encoded if the prefix has a {@code ?}.
     *
     * @param newLinkPrefix empty for none
     */
    public Options withLinkPrefix(String newLinkPrefix) {
      return new Options(region, bilingual, newLinkPrefix, baseUrl);
    }

    /**
     * These options, making the page's addresses absolute.
     *
     * @param newBaseUrl where the page came from, or empty if that is not known
     * @throws IllegalArgumentException if it is no HTTP or HTTPS address
     */
    public Options withBaseUrl(String newBaseUrl) {
      if (!newBaseUrl.isEmpty() && !HtmlLinks.WEB_ADDRESS.matcher(newBaseUrl).matches()) {
        throw new IllegalArgumentException(
            "the base URL must start with http:// or https:// and a host, not '"
                + newBaseUrl
                + "'");
      }
      return new Options(region, bilingual, linkPrefix, newBaseUrl);
    }
  }

  /**
   * A translator of pages, which is safe to share between threads.
   *
   * @param translator translates the text between the tags, as {@link GistTranslator} does
   */
  public HtmlTranslator(TextTranslator translator, Options options) {
    this.translator = Objects.requireNonNull(translator, "translator");
    this.options = Objects.requireNonNull(options, "options");
  }

  /**
   * The whole translated page, which declares itself to be in UTF-8. Code, and elements marked
   * {@code translate="no"}, stay as they are.
   *
   * @param html a page or a fragment of one, which need not be well formed
   * @throws IllegalStateException if the text translator gives a span that is not in its text
   */
  public String translate(String html) {
    return new PageRewriter(
            this::pieces, options.region, options.bilingual, options.linkPrefix, options.baseUrl)
        .rewrite(html);
  }

  private List<TextPiece> pieces(String text) {
    List<Piece> pieces = translator.translate(text, Language.CHINESE, options.region);
    for (Piece piece : pieces) {
      if (piece.end() > text.length()) {
        throw new IllegalStateException(
            "the translator gave " + piece + " for a text of " + text.length() + " characters");
      }
    }
    return pieces.stream().map(p -> new TextPiece(p.text(), p.start(), p.end())).toList();
  }
}
