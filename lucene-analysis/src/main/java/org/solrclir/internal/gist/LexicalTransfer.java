package org.solrclir.internal.gist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.syntax.Tag;
import org.solrclir.internal.syntax.Token;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/**
 * Finds a sentence's terms, longest first, and their translations. The user's rows come first, then
 * figures, the grammar words and the lexicon.
 */
final class LexicalTransfer {
  private static final int LONGEST_TERM = 6;

  private static final int SHORTEST_SAYING = 4;

  /** Adverbs of degree, which form no terms. */
  private static final Set<String> DEGREES = Set.of("too", "very", "really", "extremely", "quite");

  private static final Set<String> LOCATIVES = Set.of("in", "on", "at");
  private static final Set<Tag> CONTENT = Set.of(Tag.NOUN, Tag.PROPN, Tag.ADJ, Tag.VERB, Tag.ADV);

  private final LayeredLexicon lexicon;
  private final SenseRanking ranking;
  private final Region region;
  private final SourceSentence sentence;
  private final List<Token> tokens;
  private final SingleWords singles;
  private final CapitalisedWords capitalised;

  LexicalTransfer(
      LayeredLexicon lexicon, SenseRanking ranking, Region region, SourceSentence sentence) {
    this.lexicon = lexicon;
    this.ranking = ranking;
    this.region = region;
    this.sentence = sentence;
    tokens = sentence.tokens();
    singles = new SingleWords(lexicon, ranking, region, sentence);
    capitalised = new CapitalisedWords(lexicon, ranking, region, sentence);
  }

  List<GistWord> words() {
    List<GistWord> words = new ArrayList<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (words.isEmpty() || tokens.get(i).end() > words.get(words.size() - 1).end()) {
        words.add(wordAt(i));
      }
    }
    return words;
  }

  private GistWord wordAt(int at) {
    Token token = tokens.get(at);
    if (sentence.line().isStandIn(token)) {
      return GistWord.verbatim(token, WordRole.NAME);
    }
    List<TokenRun> runs = runsAt(at);
    String before = at == 0 ? "" : tokens.get(at - 1).form();
    return first(runs, this::users)
        .or(() -> first(runs, run -> knownName(run, at)))
        .or(
            () ->
                Figures.canStart(token)
                    ? first(runs, run -> Figures.find(run, before))
                    : Optional.empty())
        .or(() -> capitalised.romanisedName(at))
        .or(() -> first(runs, run -> grammar(run).or(() -> phrase(run))))
        .orElseGet(() -> singles.wordAt(at));
  }

  /** The runs that start here, longest first. */
  private List<TokenRun> runsAt(int at) {
    List<TokenRun> runs = new ArrayList<>();
    for (int to = at + 1; to <= Math.min(tokens.size(), at + LONGEST_TERM); to++) {
      if (sentence.line().isStandIn(tokens.get(to - 1))) {
        break;
      }
      TokenRun run = new TokenRun(tokens.subList(at, to));
      runs.add(0, run);
      if (!Figures.canStart(run.first()) && !GrammarWords.continues(run) && !isContinued(run)) {
        break;
      }
    }
    return runs;
  }

  private boolean isContinued(TokenRun run) {
    return lexicon.hasPrefix(Language.ENGLISH, run.forms() + " ")
        || (run.first().tag() == Tag.VERB
            && lexicon.hasPrefix(Language.ENGLISH, run.uninflected() + " "));
  }

  private static Optional<GistWord> first(
      List<TokenRun> runs, Function<TokenRun, Optional<GistWord>> source) {
    return runs.stream().map(source).flatMap(Optional::stream).findFirst();
  }

  private Optional<GistWord> users(TokenRun run) {
    if (lexicon.layers().isEmpty()) {
      return Optional.empty();
    }
    return run.spellings().stream()
        .flatMap(term -> singles.senses(term).stream().limit(1))
        .filter(sense -> sense.origin().isUsers())
        .findFirst()
        .map(sense -> GistWord.of(run.first(), run.end(), role(run), ranking.simplified(sense)));
  }

  /** A listed name of several words is kept whole, whatever they are: "Under Armour". */
  private Optional<GistWord> knownName(TokenRun run, int at) {
    if (run.size() == 1
        || !sentence.isCapitalised(at)
        || !sentence.isCapitalised(at + run.size() - 1)) {
      return Optional.empty();
    }
    return singles.senses(run.forms()).stream()
        .limit(1)
        .filter(sense -> sense.partOfSpeech() == PartOfSpeech.NAME && Senses.isFromGlossary(sense))
        .map(sense -> GistWord.of(run.first(), run.end(), WordRole.NAME, sense.text()))
        .findFirst();
  }

  private static WordRole role(TokenRun run) {
    // A participle before a noun modifies it, as in "operating system".
    boolean modifies = run.last().tag().isNoun() && !run.first().lemma().equals(run.first().form());
    if (run.size() == 1 || (run.first().tag() == Tag.VERB && !modifies)) {
      return WordRole.of(run.first().tag());
    }
    return run.first().tag() == Tag.ADP ? WordRole.ADVERB : WordRole.of(run.last().tag());
  }

  private Optional<GistWord> grammar(TokenRun run) {
    // The US and IT are no pronouns.
    boolean acronym = run.first().tag() == Tag.PROPN && sentence.isAcronym(run.first());
    return GrammarWords.find(run)
        .filter(word -> !acronym || word.is(WordRole.NAME))
        .filter(word -> !word.text().isEmpty() || !sentence.standsAlone(run.first()))
        .filter(word -> !isBanned(run.forms(), word.text()));
  }

  private boolean isBanned(String english, String chinese) {
    return !lexicon.layers().isEmpty()
        && lexicon.confidences(Language.ENGLISH, english, region).getOrDefault(chinese, 1.0) == 0;
  }

  /** A compound or idiom. The lexicon's entries such as "the world" are glosses, and no terms. */
  private Optional<GistWord> phrase(TokenRun run) {
    Tag first = run.first().tag();
    boolean whole =
        CONTENT.contains(run.last().tag())
            ? CONTENT.contains(first) || (first == Tag.ADP && run.size() > 2)
            : first == Tag.VERB && run.last().tag() == Tag.ADP && !opensPlaceOrTime(run.last());
    if (run.size() == 1 || !whole || DEGREES.contains(run.first().form())) {
      return Optional.empty();
    }
    return run.spellings().stream()
        .filter(term -> lexicon.has(Language.ENGLISH, term))
        .filter(term -> role(run).isNominal() || !isSaying(term))
        .map(term -> ranking.rank(term, role(run), region))
        .filter(options -> !options.isEmpty())
        .findFirst()
        .filter(options -> !overridesUser(run))
        .map(options -> new GistWord(run.first(), run.end(), role(run), options, ""));
  }

  /** The dictionary glosses sayings and slang by plain phrases, which do not call for them. */
  private boolean isSaying(String term) {
    return singles.senses(term).stream()
        .allMatch(
            sense ->
                sense.origin() == Origin.DICTIONARY
                    && sense.partOfSpeech() == PartOfSpeech.UNKNOWN
                    && !Senses.isFromGlossary(sense)
                    && sense.text().length() >= SHORTEST_SAYING);
  }

  /** "Work in Beijing" does not hold the idiom "work in". */
  private boolean opensPlaceOrTime(Token preposition) {
    int next = tokens.indexOf(preposition) + 1;
    return LOCATIVES.contains(preposition.form())
        && next < tokens.size()
        && (tokens.get(next).tag() == Tag.PROPN || tokens.get(next).tag() == Tag.NUM);
  }

  private boolean overridesUser(TokenRun run) {
    return run.tokens().stream().anyMatch(token -> users(new TokenRun(List.of(token))).isPresent());
  }
}
