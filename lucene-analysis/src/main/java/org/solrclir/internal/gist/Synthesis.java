package org.solrclir.internal.gist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.TraditionalScript;
import org.solrclir.internal.model.TextPiece;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Region;

/** Writes a line's words out, in the reader's script and with Chinese punctuation. */
final class Synthesis {
  private static final Map<String, String> MARKS =
      Map.of(
          ",", "，", ".", "。", "?", "？", "!", "！", ":", "：", ";", "；", "(", "（", ")", "）", "...",
          "……", "--", "——");

  private final CompiledLexicon lexicon;
  private final boolean traditional;
  private final MaskedLine line;
  private final List<TextPiece> pieces = new ArrayList<>();

  Synthesis(CompiledLexicon lexicon, Region region, MaskedLine line) {
    this.lexicon = lexicon;
    this.traditional = region == Region.TW || region == Region.HK;
    this.line = line;
  }

  List<TextPiece> write(List<GistWord> words) {
    // A line that is all code or Chinese already keeps its punctuation.
    boolean translated = words.stream().anyMatch(word -> !word.isVerbatim());
    for (GistWord word : words) {
      String text;
      if (word.isVerbatim()) {
        text = translated ? punctuated(word) : line.written(word.token());
      } else {
        text = traditional ? TraditionalScript.of(word.text(), lexicon) : word.text();
      }
      if (!text.isEmpty()) {
        add(new TextPiece(text, line.offset(word.token().start()), line.offset(word.end())));
      }
    }
    return pieces;
  }

  private String punctuated(GistWord word) {
    if (word.is("\"")) {
      String quotes = traditional ? "「」" : "“”";
      return line.opens(word.token()) ? quotes.substring(0, 1) : quotes.substring(1);
    }
    return MARKS.getOrDefault(word.token().form(), line.written(word.token()));
  }

  /** Puts a space between untranslated Latin words, unless they were adjacent in the source. */
  private void add(TextPiece piece) {
    if (!pieces.isEmpty()) {
      TextPiece last = pieces.get(pieces.size() - 1);
      if (last.end() != piece.start()
          && isSpaced(last.text().codePointBefore(last.text().length()))
          && isSpaced(piece.text().codePointAt(0))) {
        pieces.add(new TextPiece(" ", last.start(), last.end()));
      }
    }
    pieces.add(piece);
  }

  private static boolean isSpaced(int c) {
    return !Characters.isHan(c) && "，。？！：；（）…—、“”「」".indexOf(c) < 0;
  }
}
