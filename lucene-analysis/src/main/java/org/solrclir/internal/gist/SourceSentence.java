package org.solrclir.internal.gist;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;

/** The tokens of an English sentence, and how its line writes them. */
record SourceSentence(List<Token> tokens, MaskedLine line) {
  private static final Pattern ACRONYM = Pattern.compile("\\p{Lu}{2,}s?|(?:\\p{Lu}\\.){2,}");
  private static final Set<String> PARTICLES = Set.of("up", "out", "off");
  private static final Map<String, String> CORRELATIVES = Map.of("both", "and", "either", "or");
  private static final Set<Tag> CLAUSE_EDGES = Set.of(Tag.CCONJ, Tag.SCONJ, Tag.AUX);

  /**
   * Whether a particle or a correlative stands without its partner, and so needs a translation.
   * "Up" needs none in "clean it up", but does in "prices are up"; likewise "both" in "both A and
   * B" and in "I like both".
   */
  boolean standsAlone(Token token) {
    if (CORRELATIVES.containsKey(token.form())) {
      String partner = CORRELATIVES.get(token.form());
      return tokens.stream().noneMatch(t -> t.start() > token.start() && t.form().equals(partner));
    }
    return PARTICLES.contains(token.form()) && !followsVerb(tokens.indexOf(token));
  }

  private boolean followsVerb(int at) {
    for (int i = at - 1; i >= 0 && !CLAUSE_EDGES.contains(tokens.get(i).tag()); i--) {
      if (tokens.get(i).tag() == Tag.VERB) {
        return true;
      }
    }
    return false;
  }

  boolean isAcronym(Token token) {
    return ACRONYM.matcher(line.written(token)).matches();
  }

  /** Whether the whole sentence is in capitals, so that they do not indicate an acronym. */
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
