package org.solrclir.internal.gist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.model.TextPiece;
import org.solrclir.internal.segment.CutWord;
import org.solrclir.internal.segment.Tokens;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** Glosses Chinese in English, word for word and in the Chinese order. */
final class EnglishGloss {
  /** The most tokens that a user's or a mined term may span. */
  private static final int LONGEST_TERM = 8;

  /** Punctuation, and the particles whose first sense in a dictionary misleads. */
  private static final Map<String, String> GRAMMAR =
      Arrays.stream(
              ("的=|地=|得=|了=|着=|过=|吗=|呢=|吧=|啊=|个=|把=|们=|之=|所=|是=is|在=in|有=have|和=and|与=and|及=and"
                      + "|或=or|被=by|将=will|会=will|不=not|也=also|都=all|就=then|对=to|为=for|从=from|这=this"
                      + "|那=that|我=I|中=in|而=and|但=but|于=at|以=with|，=,|、=,|。=.|？=?|！=!|：=:|；=;|（=(|）=)"
                      + "|「=“|」=”|『=‘|』=’|《=“|》=”")
                  .split("\\|"))
          .collect(
              Collectors.toUnmodifiableMap(row -> row.substring(0, 1), row -> row.substring(2)));

  private static final String OPENERS = "(“‘";
  private static final String CLOSERS = ",.?!:;)”’";

  private final LayeredLexicon lexicon;
  private final String text;
  private final Region region;
  private final List<TextPiece> pieces = new ArrayList<>();
  private boolean lastGlossed;

  EnglishGloss(LayeredLexicon lexicon, String text, Region region) {
    this.lexicon = lexicon;
    this.text = text;
    this.region = region;
  }

  List<TextPiece> pieces() {
    List<TextPiece> words = chineseWords();
    int done = 0;
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).start() >= done) {
        TextPiece term = termAt(words, i);
        copy(done, term.start());
        add(new TextPiece(gloss(term.text()), term.start(), term.end()), true);
        done = term.end();
      }
    }
    copy(done, text.length());
    return pieces;
  }

  private List<TextPiece> chineseWords() {
    List<TextPiece> words = new ArrayList<>();
    CutWord.forEach(
        Tokens.tokenizer(lexicon.compiled()),
        text,
        word -> {
          if (Characters.hasHan(word.written())) {
            words.add(span(word.start(), word.end()));
          }
        });
    return words;
  }

  private TextPiece span(int start, int end) {
    return new TextPiece(text.substring(start, end), start, end);
  }

  /** The segmenter knows nothing of the layers, so their terms may be several of its words. */
  private TextPiece termAt(List<TextPiece> words, int first) {
    TextPiece term = words.get(first);
    int limit = Math.min(words.size(), first + LONGEST_TERM);
    for (int i = first + 1; i < limit && words.get(i).start() == words.get(i - 1).end(); i++) {
      TextPiece longer = span(term.start(), words.get(i).end());
      String key = lexicon.key(longer.text());
      if (!lexicon.hasPrefix(Language.CHINESE, key)) {
        break;
      }
      if (!lexicon.confidences(Language.CHINESE, key, region).isEmpty() && sense(key).isPresent()) {
        term = longer;
      }
    }
    return term;
  }

  private Optional<Sense> sense(String term) {
    return lexicon.senses(Language.CHINESE, term, region).stream().findFirst();
  }

  private String gloss(String word) {
    Optional<Sense> sense = sense(word);
    String grammar = GRAMMAR.get(lexicon.key(word));
    if (grammar != null && sense.filter(first -> first.origin().isUsers()).isEmpty()) {
      return grammar;
    }
    return sense.map(Sense::text).orElseGet(() -> byParts(word));
  }

  /** An unlisted word is glossed by its longest listed beginning, and then the rest. */
  private String byParts(String word) {
    for (int cut = word.length() - 1; cut > 0; cut--) {
      if (sense(word.substring(0, cut)).isPresent()) {
        return (gloss(word.substring(0, cut)) + " " + gloss(word.substring(cut))).strip();
      }
    }
    return word;
  }

  /** Copies what is not Chinese, with Chinese punctuation and inline objects as pieces apart. */
  private void copy(int from, int to) {
    int start = from;
    for (int i = from; i < to; i++) {
      String character = text.substring(i, i + 1);
      if (GRAMMAR.containsKey(character) || character.equals(TextPiece.OBJECT)) {
        add(span(start, i), false);
        add(
            new TextPiece(GRAMMAR.getOrDefault(character, character), i, i + 1),
            GRAMMAR.containsKey(character));
        start = i + 1;
      }
    }
    add(span(start, to), false);
  }

  private void add(TextPiece piece, boolean glossed) {
    if (piece.text().isEmpty()) {
      lastGlossed |= glossed;
      return;
    }
    if (!pieces.isEmpty() && (glossed || lastGlossed)) {
      TextPiece last = pieces.get(pieces.size() - 1);
      char before = last.text().charAt(last.text().length() - 1);
      char after = piece.text().charAt(0);
      if (!Character.isWhitespace(before)
          && !Character.isWhitespace(after)
          && OPENERS.indexOf(before) < 0
          && CLOSERS.indexOf(after) < 0) {
        pieces.add(new TextPiece(" ", last.start(), last.end()));
      }
    }
    pieces.add(piece);
    lastGlossed = glossed;
  }
}
