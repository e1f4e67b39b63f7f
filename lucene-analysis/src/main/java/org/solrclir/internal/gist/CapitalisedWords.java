package org.solrclir.internal.gist;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.solrclir.internal.gist.GistWord.Option;
import org.solrclir.internal.lang.en.English;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.names.Transliteration;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Decides whether a capitalised word is a name, a brand or a common word, and translates it. */
final class CapitalisedWords {
  /** The weight that its senses as a name must have, for a capitalised word to be that name. */
  private static final double NAME_SHARE = 0.2;

  private static final String SYLLABLE =
      "(?:[zcs]h|[bpmfdtnlgkhjqxrzcsyw])(?:[iu]?(?:ang|ong|an|ao|ai|a)|eng|ing|ei|en|ou|in|un|ie|iu|ui|uo|ue|[eiou])";
  private static final Pattern SURNAME =
      Pattern.compile(SYLLABLE + "|kim|park|lee|moon|choi|chung");
  private static final Pattern GIVEN_NAME =
      Pattern.compile("(?:" + SYLLABLE + "){1,2}|[a-z]{2,5}-[a-z]{2,5}");

  private static final Set<String> TITLES = Set.of("mr mr. mrs mrs. ms ms. dr dr.".split(" "));
  private static final Set<String> BESIDE_PEOPLE =
      Set.of("mr mr. mrs mrs. ms ms. dr dr. president professor said told wrote".split(" "));

  private final LayeredLexicon lexicon;
  private final SenseRanking ranking;
  private final Region region;
  private final SourceSentence sentence;
  private final List<Token> tokens;

  CapitalisedWords(
      LayeredLexicon lexicon, SenseRanking ranking, Region region, SourceSentence sentence) {
    this.lexicon = lexicon;
    this.ranking = ranking;
    this.region = region;
    this.sentence = sentence;
    tokens = sentence.tokens();
  }

  private List<Sense> senses(String term) {
    return ranking.senses(term, region);
  }

  /** Whether a word that is tagged as a common noun is a brand. */
  boolean isBrand(int at) {
    Token token = tokens.get(at);
    return sentence.isCapitalised(at) && (isGlossaryName(token) || mayBeBrand(at, names(token)));
  }

  /** A capital makes a lone word a name, but "Security Council" is made of common words. */
  List<Option> name(int at, Supplier<List<Option>> asCommonWord) {
    Token token = tokens.get(at);
    List<Sense> senses = senses(token.form());
    List<Sense> names = names(token);
    boolean titled = at > 0 && TITLES.contains(tokens.get(at - 1).form());
    boolean surname = at > 0 && sentence.isCapitalised(at - 1) && isForeignName(tokens.get(at - 1));
    String dot = surname ? "·" : "";
    if (titled || surname) {
      // A surname is written by its sound, whatever else it means.
      List<Sense> sounds =
          names.stream()
              .filter(sense -> Characters.isAllHan(sense.text()) && soundsLike(sense, token))
              .toList();
      if (!sounds.isEmpty()) {
        return List.of(new Option(dot + ranking.rank(sounds, WordRole.NAME).get(0).text(), 0));
      }
    }
    if (names.stream().mapToDouble(Sense::weight).sum() >= NAME_SHARE && !isInflected(at, senses)) {
      return ranking.rank(names, WordRole.NAME);
    }
    if (mayBeBrand(at, names)) {
      return List.of();
    }
    boolean common =
        at == 0
            || senses.stream()
                .limit(1)
                .anyMatch(sense -> sense.partOfSpeech() == PartOfSpeech.ADJECTIVE)
            || sentence.isCapitalised(at - 1)
            || sentence.isCapitalised(at + 1)
            || !sentence.isCapitalised(at)
            || (tokens.get(at - 1).tag() == Tag.DET
                && !(at + 1 < tokens.size() && tokens.get(at + 1).tag().isNoun()));
    List<Option> options = common && !titled ? asCommonWord.get() : List.of();
    if (options.isEmpty() && isPerson(at)) {
      return Transliteration.of(lexicon.compiled())
          .likeliest(token.form())
          .map(spelling -> List.of(new Option(dot + spelling, 0)))
          .orElse(options);
    }
    return options;
  }

  private List<Sense> names(Token token) {
    return senses(token.form()).stream()
        .filter(sense -> sense.partOfSpeech() == PartOfSpeech.NAME)
        .toList();
  }

  private boolean isGlossaryName(Token token) {
    return senses(token.form()).stream()
        .limit(1)
        .anyMatch(
            sense -> sense.partOfSpeech() == PartOfSpeech.NAME && Senses.isFromGlossary(sense));
  }

  /** Whether a common word starts a product's name and is a brand too: "Gap Fleece Hoodie". */
  private boolean mayBeBrand(int at, List<Sense> names) {
    String form = tokens.get(at).form();
    return sentence.isCapitalised(at + 1)
        && (at == 0 || !sentence.isCapitalised(at - 1))
        && names.stream()
            .anyMatch(
                name ->
                    Senses.isFromGlossary(name) && name.reverseWeight() >= Register.NAME_REVERSE)
        && !LabelTable.GENERAL.has(form)
        && !LabelTable.COLOURS.has(form);
  }

  /** "States" and "Frozen Peas" hold forms of common words, and no kingdom or film. */
  private boolean isInflected(int at, List<Sense> senses) {
    String form = tokens.get(at).form();
    boolean modifies =
        !form.endsWith("s") && at + 1 < tokens.size() && tokens.get(at + 1).tag().isNoun();
    return (modifies || senses.get(0).partOfSpeech() != PartOfSpeech.NAME)
        && lexicon.lemmas(form).stream()
            .anyMatch(lemma -> English.isOrdinaryWord(lemma, lexicon.compiled()));
  }

  /**
   * An unlisted Chinese or Korean name, as in "Sun Jianguo" and "Moon Dae-ho". It is left as it is,
   * since its sound does not tell its characters.
   */
  Optional<GistWord> romanisedName(int at) {
    if (!sentence.isCapitalised(at) || !sentence.isCapitalised(at + 1)) {
      return Optional.empty();
    }
    Token surname = tokens.get(at);
    Token given = tokens.get(at + 1);
    boolean name =
        SURNAME.matcher(surname.form()).matches()
            && GIVEN_NAME.matcher(given.form()).matches()
            && !lexicon.has(Language.ENGLISH, surname.form() + " " + given.form())
            && !English.isCommonWord(given.form(), lexicon.compiled())
            && (!given.form().contains("-") || senses(given.form()).isEmpty());
    String written = sentence.line().written(surname) + " " + sentence.line().written(given);
    return name
        ? Optional.of(GistWord.of(surname, given.end(), WordRole.NAME, written))
        : Optional.empty();
  }

  /** Only people are written by sound: the name of a product is of more use as it is. */
  private boolean isPerson(int at) {
    return sentence.isCapitalised(at)
        && IntStream.of(at - 1, at + 1)
            .filter(i -> i >= 0 && i < tokens.size())
            .anyMatch(
                i ->
                    BESIDE_PEOPLE.contains(tokens.get(i).form())
                        || (i < at && sentence.isCapitalised(i) && isForeignName(tokens.get(i))));
  }

  private boolean isForeignName(Token token) {
    return senses(token.form()).stream()
        .limit(1)
        .anyMatch(sense -> sense.partOfSpeech() == PartOfSpeech.NAME && soundsLike(sense, token));
  }

  private boolean soundsLike(Sense sense, Token token) {
    return Transliteration.of(lexicon.compiled()).evidence(sense.text(), token.form()) > 0;
  }
}
