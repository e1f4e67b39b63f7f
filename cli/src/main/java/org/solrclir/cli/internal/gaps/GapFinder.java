package org.solrclir.cli.internal.gaps;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.solrclir.cli.internal.ClirCollection;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;

/** Asks a collection for a query, and finds the words in it that are not translated well. */
public final class GapFinder {
  private static final Pattern LATIN_WORD = Pattern.compile("\\p{IsLatin}{2}");
  private static final Pattern DIGIT = Pattern.compile("\\p{Nd}");

  /** Function words that stand between words or after them, and are seldom part of a name. */
  private static final String PARTICLES = "的之和与與或及跟同是了吗嗎呢吧啊嘅";

  private final ClirCollection collection;
  private final SolrParams shared;
  private final Language from;

  /** The gaps of a query as they were typed, and whether it finds anything. */
  record Finding(List<String> gaps, boolean hasHits) {}

  /** A finder of gaps in the language {@code from}, which sends {@code shared} with each query. */
  public GapFinder(ClirCollection collection, SolrParams shared, Language from) {
    this.collection = collection;
    this.shared = shared;
    this.from = from;
  }

  Language from() {
    return from;
  }

  /** Fails if the collection does not answer even a plain query with its translation. */
  void checkCollection() throws IOException {
    if (!ask(from == Language.CHINESE ? "茶" : "tea", new ModifiableSolrParams()).has("clir")) {
      throw new InputException("/select", "the response has no clir section; see clir.section");
    }
  }

  /** Whether the text has a word in the language that is translated. */
  boolean needsTranslation(String text) {
    return from == Language.CHINESE ? Characters.hasHan(text) : LATIN_WORD.matcher(text).find();
  }

  Finding find(String query) throws IOException {
    JsonNode response = ask(query, new ModifiableSolrParams());
    String typed = response.at("/clir/query").asText();
    List<Word> words = new ArrayList<>();
    response.at("/clir/segments").forEach(segment -> words.add(Word.of(segment)));
    List<String> gaps = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= words.size(); next++) {
      if (next == words.size() || !areOneTerm(words.get(next - 1), words.get(next), typed)) {
        String term = term(words, first, next, typed);
        if (isTranslatable(term) && isGap(words.subList(first, next), term)) {
          gaps.add(term);
        }
        first = next;
      }
    }
    return new Finding(gaps, hasHits(response));
  }

  /** English words with digits are sizes and model numbers. */
  private boolean isTranslatable(String term) {
    return needsTranslation(term) && (from == Language.CHINESE || !DIGIT.matcher(term).find());
  }

  /** Whether two neighbours are likely to be pieces of a term that the lexicon lacks. */
  private boolean areOneTerm(Word left, Word right, String query) {
    if (left.end() > right.start()
        || !isTranslatable(left.text())
        || !isTranslatable(right.text())) {
      return false;
    }
    String between = query.substring(left.end(), right.start());
    if (from == Language.ENGLISH) {
      return between.matches("[ -]") && left.isGap() && right.isGap();
    }
    if (left.isCharacter()
        && left.start() > 0
        && Character.isDigit(query.charAt(left.start() - 1))) {
      // A measure word, as in 3盒蛋.
      return false;
    }
    boolean weak = left.isWeak() && right.isWeak();
    if (left.isCharacter() && right.isCharacter()) {
      return between.isEmpty() || (weak && between.length() == 1 && mayBeInName(between.charAt(0)));
    }
    return between.isEmpty() && weak && (left.isCharacter() || right.isCharacter());
  }

  /**
   * The words from {@code first} up to {@code next}, as they were typed. One character that was
   * dropped as a function word, as 自 of 自热 is, is put back beside a piece of one character.
   */
  private static String term(List<Word> words, int first, int next, String query) {
    int start = words.get(first).start();
    int end = words.get(next - 1).end();
    int before = first == 0 ? 0 : words.get(first - 1).end();
    int after = next == words.size() ? query.length() : words.get(next).start();
    if (words.get(first).isCharacter()
        && before == start - 1
        && mayBeInName(query.charAt(before))) {
      start--;
    }
    if (words.get(next - 1).isCharacter() && after == end + 1 && mayBeInName(query.charAt(end))) {
      end++;
    }
    return query.substring(start, end);
  }

  private boolean isGap(List<Word> pieces, String term) throws IOException {
    if (pieces.size() == 1) {
      return pieces.get(0).isGap();
    }
    // Characters that each have a likely translation are fine if some document has them all.
    return pieces.stream().anyMatch(Word::isWeak)
        || !hasHits(ask(term, new ModifiableSolrParams().set("mm", "100%")));
  }

  private static boolean mayBeInName(char c) {
    return Characters.isHan(c) && PARTICLES.indexOf(c) < 0;
  }

  private JsonNode ask(String query, ModifiableSolrParams own) throws IOException {
    // An empty logParamsList keeps these questions out of the next log that is read.
    own.set("defType", "clir").set("q", query).set("rows", 0).set("logParamsList", "");
    return collection.ask("/select", SolrParams.wrapDefaults(own, shared));
  }

  private static boolean hasHits(JsonNode response) {
    return response.at("/response/numFound").asLong() > 0;
  }
}
