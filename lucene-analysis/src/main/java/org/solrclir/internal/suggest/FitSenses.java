package org.solrclir.internal.suggest;

import java.util.Arrays;
import java.util.List;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;

/** The {@link UsualSenses} of a term that are fit to suggest. The user's rows always are. */
record FitSenses(LayeredLexicon lexicon, Region region) {
  /** The cost above which a word is rare: about two in a million. */
  private static final double RARE = 13;

  /** The senses, the user's first; none if the term should not be suggested. */
  List<Sense> of(Language language, String term) {
    List<Sense> only = lexicon.onlySenses(language, term, region);
    List<Sense> usual =
        UsualSenses.of(only.isEmpty() ? lexicon.senses(language, term, region) : only);
    boolean fit = !usual.isEmpty() && isFit(term, usual.get(0));
    return usual.stream()
        .filter(sense -> sense.origin().isUsers() || fit && !isMisleading(term, sense))
        .toList();
  }

  private boolean isFit(String term, Sense best) {
    return term.length() > 1
        && !hasFunctionWordAtAnEnd(term)
        && !Vulgarity.isIn(term)
        && !Vulgarity.isIn(best.text());
  }

  /**
   * Function words are not searched, so "on the whole" would find every "whole". A stemmer does the
   * same to a rare word's inflected gloss. The glossary's and the mined senses are trusted further.
   */
  private boolean isMisleading(String term, Sense sense) {
    String text = lexicon.key(sense.text());
    if (sense.origin() != Origin.DICTIONARY || !sense.features().isEmpty()) {
      return hasFunctionWordAtAnEnd(text);
    }
    return Arrays.stream(text.split(" ")).anyMatch(this::isFunctionWord)
        || lexicon.compiled().words().find(term).filter(word -> word.cost() > RARE).isPresent()
            && !lexicon.lemmas(text).isEmpty();
  }

  private boolean hasFunctionWordAtAnEnd(String expression) {
    String[] words = expression.split(" ");
    return isFunctionWord(words[0]) || isFunctionWord(words[words.length - 1]);
  }

  private boolean isFunctionWord(String word) {
    return Languages.rulesOf(word).isFunctionWord(word, lexicon.compiled().folding());
  }
}
