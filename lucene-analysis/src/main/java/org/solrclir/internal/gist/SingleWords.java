package org.solrclir.internal.gist;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.internal.gist.GistWord.Option;
import org.solrclir.internal.lexicon.Annex;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Region;

/**
 * Translates a word that is part of no longer term, or leaves it as it is if it is code or a name.
 */
final class SingleWords {
  /** Identifiers, file names and versions: anything but letters, or a capital after a small one. */
  private static final Pattern CODE = Pattern.compile("[^\\p{L}\\p{Cf}'’-]|\\p{Ll}\\p{Lu}");

  private final LayeredLexicon lexicon;
  private final SenseRanking ranking;
  private final Region region;
  private final SourceSentence sentence;
  private final List<Token> tokens;
  private final CapitalisedWords capitalised;

  SingleWords(
      LayeredLexicon lexicon, SenseRanking ranking, Region region, SourceSentence sentence) {
    this.lexicon = lexicon;
    this.ranking = ranking;
    this.region = region;
    this.sentence = sentence;
    tokens = sentence.tokens();
    capitalised = new CapitalisedWords(lexicon, ranking, region, sentence);
  }

  List<Sense> senses(String term) {
    return ranking.senses(term, region);
  }

  GistWord wordAt(int at) {
    Token token = tokens.get(at);
    String written = sentence.line().written(token);
    WordRole role = WordRole.of(token.tag());
    if (written.codePoints().noneMatch(Character::isLetter)) {
      boolean number = Character.isDigit(written.charAt(0));
      return GistWord.verbatim(
          token, number ? WordRole.NUMBER : role == WordRole.PUNCTUATION ? role : WordRole.UNIT);
    }
    List<Option> options;
    if ((sentence.isAcronym(token) && !sentence.isShouted(at))
        || written.length() == 1
        || CODE.matcher(written).find()) {
      options = List.of();
    } else if (role == WordRole.NAME
        || (role == WordRole.NOUN && capitalised.isBrand(at))
        || (role == WordRole.NOUN
            && at > 0
            && sentence.isCapitalised(at)
            && tokens.get(at - 1).tag() != Tag.PUNCT)) {
      options = capitalised.name(at, () -> common(token, WordRole.NOUN));
    } else {
      options = common(token, role);
    }
    return new GistWord(
        token,
        token.end(),
        options.isEmpty() && role == WordRole.PUNCTUATION ? WordRole.NOUN : role,
        options,
        "");
  }

  private List<Option> common(Token token, WordRole role) {
    String form = token.form();
    List<Option> options =
        ranking.rank(role == WordRole.NOUN ? listedNoun(token) : token.lemma(), role, region);
    if (role == WordRole.ADJECTIVE && !token.lemma().equals(form) && !options.isEmpty()) {
      return List.of(new Option((form.endsWith("st") ? "最" : "更") + options.get(0).text(), 0));
    }
    return options.isEmpty() ? derived(form, role) : options;
  }

  /** The glossary has some nouns in the plural only, such as "glasses" and "sneakers". */
  private String listedNoun(Token token) {
    String form = token.form();
    if (!form.equals(token.lemma())) {
      return isGlossaryTerm(form) && !isGlossaryTerm(token.lemma()) ? form : token.lemma();
    }
    // A word that the dictionary only explains is better known by its plural.
    boolean explained = senses(form).stream().limit(2).anyMatch(Register::isDefinition);
    return explained && isGlossaryTerm(form + "s") ? form + "s" : form;
  }

  private boolean isGlossaryTerm(String term) {
    return senses(term).stream()
        .limit(1)
        .anyMatch(sense -> sense.origin().isUsers() || Register.isGlossaryNoun(sense));
  }

  /** The senses of the base word that an unlisted word derives from. */
  private List<Option> derived(String form, WordRole role) {
    String adjective = form.replaceFirst("ily$", "y").replaceFirst("ly$", "");
    List<Option> options =
        Stream.concat(
                Stream.of(form, form.replace('-', ' '), form.replace("-", ""), adjective),
                Stream.of(Annex.LEMMAS, Annex.SPELLINGS)
                    .flatMap(annex -> lexicon.compiled().list(annex, form).stream()))
            .map(term -> ranking.rank(term, role, region))
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse(List.of());
    if (!options.isEmpty() || form.indexOf('-') < 0) {
      return options;
    }
    StringBuilder parts = new StringBuilder();
    for (String part : form.split("-")) {
      List<Option> found = derived(part, role);
      if (found.isEmpty()) {
        return found;
      }
      parts.append(found.get(0).text());
    }
    return List.of(new Option(parts.toString(), 0));
  }
}
