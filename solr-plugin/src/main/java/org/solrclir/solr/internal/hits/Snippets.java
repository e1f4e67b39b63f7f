package org.solrclir.solr.internal.hits;

import java.io.IOException;
import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.uhighlight.LengthGoalBreakIterator;
import org.apache.lucene.search.uhighlight.Passage;
import org.apache.lucene.search.uhighlight.PassageFormatter;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.search.uhighlight.WholeBreakIterator;
import org.apache.solr.highlight.SolrHighlighter;
import org.apache.solr.schema.SchemaField;
import org.solrclir.document.TextTranslator.Piece;

/**
 * Picks the passages of a field that Solr's unified highlighter would by default, and keeps their
 * matches as offsets, which survive translation where tags would not.
 */
final class Snippets {
  private static final float MATCH_ALIGNMENT = 0.33f;
  private static final String BETWEEN_VALUES = "\0";

  private final String field;
  private final int count;
  private final UnifiedHighlighter highlighter;

  /** A passage, and which of its characters match the query. */
  record Snippet(String text, BitSet matches) {
    /** A translation of this passage as HTML, with the pieces that render a match emphasised. */
    String highlight(List<Piece> translation) {
      StringBuilder html = new StringBuilder();
      boolean open = false;
      for (Piece piece : translation) {
        if (piece.text().isEmpty()) {
          continue;
        }
        if (open != isMatch(piece)) {
          open = !open;
          html.append(open ? "<em>" : "</em>");
        }
        html.append(escape(piece.text()));
      }
      return html.append(open ? "</em>" : "").toString();
    }

    boolean isMatch(Piece piece) {
      int match = matches.nextSetBit(piece.start());
      return match >= 0 && match < piece.end();
    }

    private static String escape(String text) {
      return text.replace("&", "&amp;")
          .replace("<", "&lt;")
          .replace(">", "&gt;")
          .replace("\"", "&quot;")
          .replace("'", "&#39;");
    }
  }

  private record Best(List<Snippet> snippets) {}

  /** Picks {@code count} passages of {@code size} characters or more; a size of 0 is a value. */
  Snippets(SchemaField field, int count, int size) {
    this.field = field.getName();
    this.count = count;
    highlighter =
        UnifiedHighlighter.builderWithoutSearcher(field.getType().getIndexAnalyzer())
            .withFieldMatcher(any -> true)
            .withMaxLength(SolrHighlighter.DEFAULT_MAX_CHARS)
            .withBreakIterator(() -> breaks(size))
            .withFormatter(new Offsets())
            .build();
  }

  private static BreakIterator breaks(int size) {
    return size == 0
        ? new WholeBreakIterator()
        : LengthGoalBreakIterator.createMinLength(
            BreakIterator.getSentenceInstance(Locale.ROOT), size, MATCH_ALIGNMENT);
  }

  /** The best passages in the order of the text, or the first ones if nothing matches. */
  List<Snippet> of(List<String> values, Query query, HitBudget budget) throws IOException {
    String content = String.join(BETWEEN_VALUES, values);
    content = content.substring(0, Math.min(content.length(), SolrHighlighter.DEFAULT_MAX_CHARS));
    budget.chargeScanned(content.length());
    return highlighter.highlightWithoutSearcher(field, query, content, count) instanceof Best best
        ? best.snippets()
        : List.of();
  }

  private static final class Offsets extends PassageFormatter {
    @Override
    public Best format(Passage[] passages, String content) {
      List<Snippet> snippets = new ArrayList<>();
      for (Passage passage : passages) {
        int start = passage.getStartOffset();
        BitSet matches = new BitSet();
        for (int i = 0; i < passage.getNumMatches(); i++) {
          matches.set(passage.getMatchStarts()[i] - start, passage.getMatchEnds()[i] - start);
        }
        String text = content.substring(start, passage.getEndOffset());
        snippets.add(new Snippet(text.replace(BETWEEN_VALUES, " ").stripTrailing(), matches));
      }
      return new Best(snippets);
    }
  }
}
