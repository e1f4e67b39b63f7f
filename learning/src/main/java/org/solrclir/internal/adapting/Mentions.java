package org.solrclir.internal.adapting;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.lucene.analysis.Tokenizer;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lattice.LanguageRules;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.segment.CutWord;
import org.solrclir.internal.segment.Tokens;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;

/**
 * Lists the runs of words in a text that could be terms. A run crosses no punctuation, and neither
 * starts nor ends with a function word or a number. An instance serves one thread.
 */
final class Mentions {
  /** The most words in a term. */
  static final int MAX_WORDS = 5;

  private static final int MAX_CHINESE_LENGTH = 12;
  private static final Set<String> JOINING_GAPS = Set.of("", " ", "-", "'", "’", " & ", "&", "·");
  private static final Set<String> JOINING_WORDS = Set.of("of", "and", "s");

  /** What a word may be in a term. */
  private enum Role {
    ANYWHERE,
    INSIDE,
    NOWHERE
  }

  private final boolean chinese;
  private final LanguageRules rules;
  private final ScriptFolding folding;
  private final Tokenizer tokenizer;

  Mentions(Language language, CompiledLexicon lexicon) {
    chinese = language == Language.CHINESE;
    rules = Languages.rules(language);
    folding = lexicon.folding();
    tokenizer = Tokens.tokenizer(lexicon);
  }

  /**
   * Passes on every run. Some have one word more than a term may, which shows when a shorter run is
   * only a piece of a longer one.
   */
  void forEach(String text, Consumer<Mention> sink) {
    text.lines().forEach(line -> inLine(line.strip(), sink));
  }

  private void inLine(String line, Consumer<Mention> sink) {
    Deque<CutWord> run = new ArrayDeque<>();
    CutWord.forEach(
        tokenizer,
        line,
        word -> {
          Role role = role(word);
          // The word after the hyphen in "3-ply" starts no phrase.
          boolean suffix = run.isEmpty() && word.gap().equals("-");
          if (role == Role.NOWHERE
              || !JOINING_GAPS.contains(word.gap())
              || chinese && word.gap().equals(" ")) {
            run.clear();
          }
          if (role != Role.NOWHERE) {
            run.push(word);
          }
          if (run.size() > MAX_WORDS + 1) {
            run.removeLast();
          }
          if (role == Role.ANYWHERE) {
            endingAt(run, line, sink);
          }
          if (suffix) {
            run.clear();
          }
        });
  }

  /** The runs that end with the newest word, which is the first of {@code run}. */
  private void endingAt(Deque<CutWord> run, String line, Consumer<Mention> sink) {
    int end = run.getFirst().end();
    long key = 0;
    int words = 0;
    for (CutWord word : run) {
      String term = word.term();
      key = hash(key, chinese ? term : singular(term));
      words++;
      int length = end - word.start();
      boolean fits =
          length > 1 && length <= (chinese ? MAX_CHINESE_LENGTH : LexiconRow.MAX_TERM_LENGTH);
      if (fits && (words == 1 || chinese || !JOINING_WORDS.contains(term))) {
        sink.accept(new Mention(key, line, word.start(), end, words, length == line.length()));
      }
    }
  }

  private Role role(CutWord word) {
    String term = word.term();
    if (Characters.hasHan(term) != chinese || Character.isDigit(term.charAt(0))) {
      return Role.NOWHERE;
    }
    if (rules.isFunctionWord(term, folding)) {
      return JOINING_WORDS.contains(term) ? Role.INSIDE : Role.NOWHERE;
    }
    return Role.ANYWHERE;
  }

  /** Reads the characters backwards, so that the key does not depend on where words were cut. */
  private static long hash(long key, String term) {
    for (int i = term.length() - 1; i >= 0; i--) {
      key = HashCommon.murmurHash3(key + term.charAt(i));
    }
    return key;
  }

  /** Harman's S stemmer, which only removes the ending of a plural. */
  private static String singular(String word) {
    if (word.length() < 4
        || !word.endsWith("s")
        || "siu".indexOf(word.charAt(word.length() - 2)) >= 0) {
      return word;
    }
    return word.endsWith("ies")
        ? word.substring(0, word.length() - 3) + "y"
        : word.substring(0, word.length() - 1);
  }
}
