package org.solrclir.cli.internal.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.document.TextTranslator;
import org.solrclir.document.TextTranslator.Piece;
import org.solrclir.internal.model.TextPiece;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.solr.internal.remote.Batch;
import org.solrclir.solr.internal.remote.Passage;
import org.solrclir.solr.internal.remote.TranslationServer;
import org.solrclir.solr.internal.remote.Translations;

/**
 * A server's translations of one page. A dry run finds the page's passages, so that they can be
 * sent in batches before the page is translated.
 */
public final class PageTranslations {
  /** An inline object or a line end, which a server might lose, or the text between them. */
  private static final Pattern PART =
      Pattern.compile("[X\\n]|[^X\\n]+".replace("X", TextPiece.OBJECT));

  private final Set<Passage> passages = new LinkedHashSet<>();
  private final Map<Passage, String> translations = new HashMap<>();

  /** A translator for the dry run, which notes the passages and leaves them as they are. */
  public TextTranslator collector() {
    return (text, to, region) ->
        pieces(
            text,
            to,
            region,
            passage -> {
              passages.add(passage);
              return whole(passage, passage.text());
            });
  }

  /** Sends the passages, until the server is out of order, and says how many are left over. */
  public void fetch(TranslationServer server, Retries retries, Consumer<String> warnings) {
    Optional<String> cause = Optional.empty();
    try {
      for (Batch batch : Batch.Limits.DEFAULT.split(passages)) {
        Translations answer = retries.answer(() -> server.translate(batch));
        translations.putAll(answer.texts());
        if (cause.isEmpty()) {
          cause = answer.problem().map(problem -> server.url() + ": " + problem);
        }
      }
    } catch (IOException e) {
      cause = Optional.of(e.getMessage());
    }
    int missing = passages.size() - translations.size();
    cause.ifPresent(
        why ->
            warnings.accept(
                missing + " of " + passages.size() + " passages fall back to the gist: " + why));
  }

  /** A translator that gives what was fetched, and the gist of the rest. */
  public TextTranslator translator(TextTranslator gist) {
    return (text, to, region) ->
        pieces(
            text,
            to,
            region,
            passage ->
                translations.containsKey(passage)
                    ? whole(passage, translations.get(passage))
                    : gist.translate(passage.text(), to, region));
  }

  private static List<Piece> whole(Passage passage, String translation) {
    return List.of(new Piece(translation, 0, passage.text().length()));
  }

  private static List<Piece> pieces(
      String text, Language to, Region region, Function<Passage, List<Piece>> translator) {
    List<Piece> pieces = new ArrayList<>();
    for (Matcher part = PART.matcher(text); part.find(); ) {
      Passage passage = new Passage(part.group().strip(), to, region);
      if (passage.hasWords()) {
        int start = text.indexOf(passage.text(), part.start());
        for (Piece piece : translator.apply(passage)) {
          pieces.add(new Piece(piece.text(), start + piece.start(), start + piece.end()));
        }
      } else {
        pieces.add(new Piece(part.group(), part.start(), part.end()));
      }
    }
    return pieces;
  }
}
