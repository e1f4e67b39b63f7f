package org.solrclir.internal.association;

import java.io.IOException;
import java.lang.Character.UnicodeScript;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.lucene.analysis.Tokenizer;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.segment.CutWord;
import org.solrclir.internal.segment.Tokens;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Reads text as the pages that association counts: its lines, cut into words. */
final class Pages {
  /** A longer line is cut at its next punctuation, or failing that at twice the length. */
  private static final int PAGE_WORDS = 200;

  /** Text is Japanese or Korean if one character in this many is kana or hangul. */
  private static final int FOREIGN_SHARE = 10;

  private static final char LONG_VOWEL = 'ー';
  private static final char FIRST_KANA = 'ぁ';

  private final RegionalText text;
  private final CompiledLexicon lexicon;
  private final Tokenizer tokenizer;

  Pages(RegionalText text, CompiledLexicon lexicon) {
    this.text = text;
    this.lexicon = lexicon;
    tokenizer = Tokens.tokenizer(lexicon);
  }

  /** Visits every page, with the variety that its label or its script suggests. */
  void forEach(BiConsumer<List<PageWord>, Variety> visitor) throws IOException {
    text.forEach(
        (piece, label) -> {
          Variety variety = variety(piece, label);
          cut(piece, page -> visitor.accept(page, variety));
        });
  }

  /** Visits the pages of one variety. */
  void forEach(Variety wanted, Consumer<List<PageWord>> visitor) throws IOException {
    text.forEach(
        (piece, label) -> {
          Variety variety = variety(piece, label);
          // Script cannot tell Hong Kong's text from Taiwan's; that is left to the region filter.
          boolean either = label == Region.ANY && variety == Variety.TAIWAN;
          if (variety == wanted
              || (wanted == Variety.CHINESE && variety.isChinese())
              || (wanted == Variety.HONG_KONG && either)) {
            cut(piece, visitor);
          }
        });
  }

  private Variety variety(String piece, Region label) {
    int han = 0;
    int traditional = 0;
    int kana = 0;
    int hangul = 0;
    for (int i = 0; i < piece.length(); i++) {
      char c = piece.charAt(i);
      switch (script(c)) {
        case HAN -> {
          han++;
          traditional += label == Region.ANY && lexicon.folding().isTraditional(c) ? 1 : 0;
        }
        case HIRAGANA, KATAKANA -> kana++;
        case HANGUL -> hangul++;
        default -> {}
      }
    }
    if ((kana + hangul) * FOREIGN_SHARE > han + kana + hangul) {
      return kana > hangul ? Variety.JAPANESE : Variety.KOREAN;
    }
    if (label != Region.ANY) {
      return Variety.of(label);
    }
    return traditional * FOREIGN_SHARE > han ? Variety.TAIWAN : Variety.MAINLAND;
  }

  /** The {@linkplain PageWord#key(List) key} of a term. */
  String key(String term) {
    StringBuilder key = new StringBuilder();
    cut(term, words -> key.append(PageWord.key(words)));
    return key.toString();
  }

  /** Whether a term can start or end with this word. */
  boolean isContent(PageWord word) {
    return switch (word.script()) {
      case LATIN -> word.key().length() > 1 && !EnglishWords.content(word.key()).isEmpty();
      case HIRAGANA -> word.key().length() > 1;
      default ->
          lexicon.words().find(word.key()).filter(w -> w.tag() == PartOfSpeech.FUNCTION).isEmpty();
    };
  }

  private void cut(String piece, Consumer<List<PageWord>> visitor) {
    List<PageWord> page = new ArrayList<>();
    CutWord.forEach(
        tokenizer,
        piece,
        word -> {
          PageWord.Gap gap = gap(word.gap());
          int limit = gap == PageWord.Gap.PUNCTUATION ? PAGE_WORDS : 2 * PAGE_WORDS;
          if (page.size() >= limit || (word.gap().contains("\n") && !page.isEmpty())) {
            visitor.accept(List.copyOf(page));
            page.clear();
          }
          add(word, gap, page);
        });
    if (!page.isEmpty()) {
      visitor.accept(page);
    }
  }

  /** The tokenizer leaves kana, hangul and Latin letters in one run, so they are parted here. */
  private void add(CutWord word, PageWord.Gap gap, List<PageWord> page) {
    String token = typed(word.written());
    if (Characters.isHan(token.codePointBefore(token.length()))) {
      String key = word.term();
      page.add(new PageWord(token.equals(key) ? key : token, key, UnicodeScript.HAN, gap));
      return;
    }
    for (int start = 0, end = 1; start < token.length(); start = end++) {
      UnicodeScript script = script(token.charAt(start));
      while (end < token.length()
          && script != UnicodeScript.HANGUL
          && script(token.charAt(end)) == script) {
        end++;
      }
      String typed = token.substring(start, end);
      String key = singular(lexicon.folding().fold(typed));
      boolean number = script == UnicodeScript.LATIN && !Character.isLetter(typed.charAt(0));
      page.add(
          new PageWord(
              typed,
              key,
              number ? UnicodeScript.COMMON : script,
              start > 0 ? PageWord.Gap.NONE : gap));
    }
  }

  /** Digits and the letters of all other alphabets count as Latin. */
  private static UnicodeScript script(char c) {
    if (c < FIRST_KANA) {
      return UnicodeScript.LATIN;
    }
    if (Characters.isHan(c)) {
      return UnicodeScript.HAN;
    }
    UnicodeScript script = c == LONG_VOWEL ? UnicodeScript.KATAKANA : UnicodeScript.of(c);
    return switch (script) {
      case HIRAGANA, KATAKANA, HANGUL -> script;
      default -> UnicodeScript.LATIN;
    };
  }

  private static String singular(String word) {
    boolean plural = word.length() > 3 && word.endsWith("s") && !word.endsWith("ss");
    return plural ? word.substring(0, word.length() - 1) : word;
  }

  private static String typed(String raw) {
    StringBuilder typed = new StringBuilder(raw.length());
    for (int i = 0; i < raw.length(); i += Character.charCount(raw.codePointAt(i))) {
      if (!Characters.isInvisible(raw.codePointAt(i))) {
        typed.appendCodePoint(Characters.plain(raw.codePointAt(i)));
      }
    }
    return typed.toString();
  }

  private static PageWord.Gap gap(String between) {
    String gap = between.isEmpty() ? between : typed(between);
    if (gap.isBlank()) {
      return gap.isEmpty() ? PageWord.Gap.NONE : PageWord.Gap.SPACE;
    }
    boolean joins = gap.length() == 1 && (gap.equals("-") || gap.equals("\u2010"));
    return joins ? PageWord.Gap.HYPHEN : PageWord.Gap.PUNCTUATION;
  }
}
