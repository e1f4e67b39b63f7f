package org.solrclir.internal.suggest;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.TraditionalScript;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** Completes the last word of a query from the lexicon, for one reader. */
public final class Completer {
  /** The most terms that one table gives for a prefix, which bounds the work for a short one. */
  private static final int MAX_TERMS = 400;

  /** The most ways to cut the query that are completed. */
  private static final int MAX_PREFIXES = 3;

  private static final int SHORTEST_PINYIN_WORD = 4;
  private static final int MAX_HOMOPHONES = 2;

  private final LayeredLexicon lexicon;
  private final String text;
  private final Region region;
  private final boolean traditional;

  /**
   * A completer of one text.
   *
   * @param asked the reader's region, or {@link Region#ANY} to guess it from the script
   */
  public Completer(LayeredLexicon lexicon, String text, Region asked) {
    this.lexicon = lexicon;
    this.text = text;
    ScriptFolding folding = lexicon.compiled().folding();
    region = asked == Region.ANY ? Languages.rulesOf(text).likelyRegion(text, folding) : asked;
    traditional =
        text.codePoints().anyMatch(folding::isTraditional)
            || (asked == Region.TW || asked == Region.HK) && inTraditional(text).equals(text);
  }

  /** Whether the text ends in letters or digits, which may be English or pinyin. */
  public boolean endsInLetters() {
    return Characters.isAlphanumeric(text.codePointBefore(text.length()));
  }

  /**
   * The completions, those of the longest prefix first. Of two that mean the same, the earlier is
   * the better: the user's term, or else the reader's region's, or else the more usual.
   */
  public List<Completion> complete(Spelling spelling) {
    List<PrefixTable> tables = Vocabulary.of(lexicon, spelling);
    return Prefix.of(text, spelling, lexicon).stream()
        .flatMap(prefix -> spelling == Spelling.PINYIN ? recut(prefix, tables) : Stream.of(prefix))
        .map(prefix -> complete(prefix, spelling, tables))
        .filter(completions -> !completions.isEmpty())
        .limit(MAX_PREFIXES)
        .flatMap(List::stream)
        .toList();
  }

  /** Letters that spell no term may be a whole term and the start of another: lanya, then e. */
  private Stream<Prefix> recut(Prefix prefix, List<PrefixTable> tables) {
    String letters = prefix.key();
    for (int end = letters.length(); end >= SHORTEST_PINYIN_WORD; end--) {
      String first = letters.substring(0, end);
      String rest = letters.substring(end);
      List<Prefix> cuts =
          tables.stream()
              .flatMap(table -> table.commonest(first, MAX_HOMOPHONES).stream())
              .filter(entry -> entry.key().equals(first) && entry.term().length() > 1)
              .filter(entry -> !Vulgarity.isIn(entry.term()))
              .map(entry -> new Prefix(prefix.head() + inScript(entry.term()), rest, rest))
              .distinct()
              .toList();
      if (!cuts.isEmpty()) {
        return Stream.concat(Stream.of(prefix), rest.isEmpty() ? Stream.empty() : cuts.stream());
      }
    }
    return Stream.of(prefix);
  }

  private List<Completion> complete(Prefix prefix, Spelling spelling, List<PrefixTable> tables) {
    return tables.stream()
        .flatMap(table -> table.commonest(prefix.key(), MAX_TERMS).stream())
        .map(PrefixTable.Entry::term)
        .distinct()
        .flatMap(term -> completion(prefix, term, spelling).stream())
        .sorted(Comparator.comparing(completion -> completion.senses().get(0), preference()))
        .toList();
  }

  private Comparator<Sense> preference() {
    return Comparator.comparing((Sense sense) -> !sense.origin().isUsers())
        .thenComparing(this::isForeign)
        .thenComparing(sense -> -sense.reverseWeight());
  }

  private Optional<Completion> completion(Prefix prefix, String term, Spelling spelling) {
    Language language = spelling.language();
    List<Sense> senses = new FitSenses(lexicon, region).of(language, term);
    if (senses.isEmpty()) {
      return Optional.empty();
    }
    String shown = language == Language.CHINESE ? inScript(term) : term;
    if (spelling == Spelling.CHARACTERS && prefix.typed().length() == prefix.key().length()) {
      // 髮 and 發 fold alike, but start different words.
      if (traditional && prefix.typed().length() == 1 && !shown.startsWith(prefix.typed())) {
        return Optional.empty();
      }
      shown = prefix.typed() + shown.substring(prefix.typed().length());
    }
    return Optional.of(new Completion(prefix.head(), shown, senses));
  }

  private boolean isForeign(Sense sense) {
    return sense.region() != Region.ANY
        && sense.region() != (region == Region.ANY ? Region.CN : region);
  }

  private String inScript(String term) {
    return traditional ? inTraditional(term) : term;
  }

  private String inTraditional(String simplified) {
    return TraditionalScript.of(simplified, lexicon.compiled());
  }
}
