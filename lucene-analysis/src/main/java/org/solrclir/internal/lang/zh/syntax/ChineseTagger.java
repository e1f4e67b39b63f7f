package org.solrclir.internal.lang.zh.syntax;

import static org.solrclir.internal.lang.zh.syntax.ChineseFunctionWords.ASPECTS;
import static org.solrclir.internal.lang.zh.syntax.ChineseFunctionWords.CLASSIFIERS;
import static org.solrclir.internal.lang.zh.syntax.ChineseFunctionWords.TIME_UNITS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.segment.CutWord;
import org.solrclir.internal.segment.Tokens;
import org.solrclir.internal.syntax.Sentence;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;

/**
 * Cuts Chinese text into clauses and tags their words. A word's {@linkplain ChineseOpenClasses own
 * odds} are multiplied by what {@linkplain ChineseContext its neighbours} suggest.
 */
public final class ChineseTagger {
  private static final String CLAUSE_ENDS = "。！？；，：!?;,:.\n";

  /** A character that costs more is seldom a word by itself. */
  private static final double RARE = 8;

  private final CompiledLexicon lexicon;
  private final ChineseOpenClasses classes;

  public ChineseTagger(CompiledLexicon lexicon) {
    this.lexicon = lexicon;
    classes = new ChineseOpenClasses(lexicon);
  }

  /** Passes on each clause's tokens. Of punctuation, only the enumerating comma is kept. */
  public void tag(String text, Consumer<List<Token>> sink) {
    List<Token> clause = new ArrayList<>();
    CutWord.forEach(
        Tokens.tokenizer(lexicon),
        text,
        word -> {
          if (clause.size() >= Sentence.MAX_TOKENS
              || word.gap().chars().anyMatch(c -> CLAUSE_ENDS.indexOf(c) >= 0)) {
            sink.accept(inContext(clause));
            clause.clear();
          } else if (word.gap().contains("、")) {
            clause.add(alone("、", word.start() - word.gap().length(), word.start()));
          }
          clause.add(alone(word.term(), word.start(), word.end()));
        });
    sink.accept(inContext(clause));
  }

  private Token alone(String word, int start, int end) {
    Tag tag = ChineseFunctionWords.tag(word).orElseGet(() -> classes.best(word, open -> 1));
    return new Token(word, word, tag, start, end);
  }

  /** Retags from left to right, so that a word sees its left neighbour's final tag. */
  private List<Token> inContext(List<Token> words) {
    List<Token> clause = new ArrayList<>(words);
    for (int i = 0; i < clause.size(); i++) {
      Token token = clause.get(i);
      clause.set(
          i, new Token(token.form(), token.lemma(), choose(clause, i), token.start(), token.end()));
    }
    return clause;
  }

  private Tag choose(List<Token> clause, int i) {
    Token token = clause.get(i);
    Token before = Token.at(clause, i - 1);
    Token after = Token.at(clause, i + 1);
    if ((before.is(Tag.NUM) || before.is(Tag.DET))
        && (token.in(CLASSIFIERS) || token.in(TIME_UNITS))) {
      return Tag.NUM;
    }
    if (isPieceOfName(token)
        && (isPieceOfName(before)
            || isPieceOfName(after)
            || before.is(Tag.PROPN) && after.is(Tag.PROPN))) {
      return Tag.PROPN;
    }
    if (token.is("将") && (after.is(Tag.VERB) || after.is(Tag.ADP) || after.is(Tag.AUX))) {
      return Tag.ADV;
    }
    if (token.is("与") && before.tag().isNoun()) {
      return Tag.CCONJ;
    }
    if (token.is(Tag.ADP) && after.in(ASPECTS)) {
      return Tag.VERB;
    }
    return ChineseFunctionWords.tag(token.form())
        .orElseGet(() -> classes.best(token.form(), tag -> ChineseContext.fit(clause, i, tag)));
  }

  /** A name that the word list lacks falls into rare characters. */
  private boolean isPieceOfName(Token token) {
    return token.form().length() == 1
        && ChineseFunctionWords.tag(token.form()).isEmpty()
        && lexicon.words().find(token.form()).filter(word -> word.cost() > RARE).isPresent();
  }
}
