package org.solrclir.internal.gist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.model.TextPiece;
import org.solrclir.internal.segment.CutWord;
import org.solrclir.internal.segment.Tokens;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Glosses Chinese in English, word for word and in the Chinese order. */
final class EnglishGloss {
  /** The most tokens that a term may span. */
  private static final int LONGEST_TERM = 8;

  /** The least weight of an ordinary sense that is preferred to a name in the glossary. */
  private static final double EVERYDAY_WEIGHT = 0.1;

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
  private boolean joined;

  EnglishGloss(LayeredLexicon lexicon, String text, Region region) {
    this.lexicon = lexicon;
    this.text = text;
    this.region = region;
  }

  List<TextPiece> pieces() {
    List<TextPiece> words = chineseWords();
    ChineseNames names = new ChineseNames(lexicon, text, words);
    int done = 0;
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).start() >= done) {
        TextPiece term = termAt(words, i);
        TextPiece english =
            names
                .at(i)
                .filter(
                    name ->
                        name.end() > term.end()
                            || (name.end() == term.end() && !isUsers(term.text())))
                .orElseGet(() -> new TextPiece(gloss(term), term.start(), term.end()));
        copy(done, english.start());
        add(english, true);
        done = english.end();
      }
    }
    copy(done, text.length());
    return pieces;
  }

  private List<TextPiece> chineseWords() {
    List<TextPiece> words = new ArrayList<>();
    BitSet addresses = new BitSet();
    Addresses.PATTERN.matcher(text).results().forEach(at -> addresses.set(at.start(), at.end()));
    CutWord.forEach(
        Tokens.tokenizer(lexicon.compiled()),
        text,
        word -> {
          if (Characters.hasHan(word.written()) && !addresses.get(word.start())) {
            words.add(span(word.start(), word.end()));
          }
        });
    return words;
  }

  private TextPiece span(int start, int end) {
    return new TextPiece(text.substring(start, end), start, end);
  }

  /** The segmenter knows neither the layers nor the glossary, whose terms may be several words. */
  private TextPiece termAt(List<TextPiece> words, int first) {
    TextPiece term = words.get(first);
    int limit = Math.min(words.size(), first + LONGEST_TERM);
    for (int i = first + 1; i < limit && adjoin(words.get(i - 1), words.get(i)); i++) {
      TextPiece longer = span(term.start(), words.get(i).end());
      String key = lexicon.key(longer.text());
      if (!lexicon.hasPrefix(Language.CHINESE, key)) {
        break;
      }
      boolean layered = !lexicon.confidences(Language.CHINESE, key, region).isEmpty();
      if (sense(key).filter(sense -> layered || isTerm(sense, longer)).isPresent()) {
        term = longer;
      }
    }
    return term;
  }

  private boolean adjoin(TextPiece word, TextPiece next) {
    return next.start() == word.end()
        || (next.start() == word.end() + 1 && Characters.isNameSeparator(text.charAt(word.end())));
  }

  /** Two characters that the segmenter parted are seldom a term. */
  private boolean isTerm(Sense sense, TextPiece term) {
    return Senses.isFromGlossary(sense) && (term.text().length() > 2 || isQuoted(term));
  }

  private boolean isQuoted(TextPiece term) {
    return text.startsWith("《", term.start() - 1) && text.startsWith("》", term.end());
  }

  private List<Sense> senses(String term) {
    List<Sense> only = lexicon.onlySenses(Language.CHINESE, term, region);
    return only.isEmpty()
        ? Register.suitable(lexicon.key(term), lexicon.senses(Language.CHINESE, term, region))
        : only;
  }

  private Optional<Sense> sense(String term) {
    return senses(term).stream().findFirst();
  }

  private boolean isUsers(String term) {
    return sense(term).filter(sense -> sense.origin().isUsers()).isPresent();
  }

  /** Films and brands are named by everyday words, such as 小姐, and only 《》 shows a title. */
  private String gloss(TextPiece term) {
    List<Sense> senses = senses(term.text());
    boolean title =
        !senses.isEmpty()
            && senses.get(0).partOfSpeech() == PartOfSpeech.NAME
            && (Senses.isFromGlossary(senses.get(0)) || term.text().length() == 1)
            && !senses.get(0).origin().isUsers();
    return senses.stream()
        .filter(sense -> title && !isQuoted(term) && sense.weight() >= EVERYDAY_WEIGHT)
        .map(Sense::text)
        .filter(english -> Character.isLowerCase(english.charAt(0)))
        .findFirst()
        .orElseGet(() -> gloss(term.text()));
  }

  private String gloss(String word) {
    Optional<Sense> sense = sense(word);
    String grammar = GRAMMAR.get(lexicon.key(word));
    if (grammar != null && !isUsers(word)) {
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
    if (to == from + 1 && ChineseNames.isJoiner(text, from)) {
      // English parts a name by a space where Chinese has a dot, and puts none around a hyphen.
      pieces.add(new TextPiece(text.charAt(from) == '-' ? "-" : " ", from, to));
      joined = true;
      return;
    }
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
    if (!pieces.isEmpty() && !joined && (glossed || lastGlossed)) {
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
    joined = false;
  }
}
