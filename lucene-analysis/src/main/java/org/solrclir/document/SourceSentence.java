package org.solrclir.document;

import java.util.List;
import java.util.regex.Pattern;
import org.solrclir.internal.syntax.Token;

/** The tokens of an English sentence, and how its line writes them. */
record SourceSentence(List<Token> tokens, MaskedLine line) {
  private static final Pattern ACRONYM = Pattern.compile("\\p{Lu}{2,}s?|(?:\\p{Lu}\\.){2,}");

  boolean isAcronym(Token token) {
    return ACRONYM.matcher(line.written(token)).matches();
  }

  /** Whether capitals are the style of the whole sentence, and so mark no acronym. */
  boolean isShouted(int at) {
    return tokens.get(at).form().length() > 3
        && tokens.size() > 2
        && tokens.stream()
            .allMatch(token -> line.written(token).chars().noneMatch(Character::isLowerCase));
  }

  boolean isCapitalised(int at) {
    return at < tokens.size() && Character.isUpperCase(line.written(tokens.get(at)).charAt(0));
  }
}
