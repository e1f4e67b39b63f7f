package org.solrclir.cli.internal.adapt;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** Turns a model's answers into rows. Answers are untrusted, so each wording is checked. */
public final class ModelRows {
  /** The weight of a model's row, which blends with the dictionary's senses. */
  private static final double WEIGHT = 0.8;

  /** The same, where the wording is more likely to mean another term. */
  private static final double SECONDARY_WEIGHT = 0.2;

  private static final int MAX_WORDINGS = 4;

  /** Words alone: no markup, address, query syntax or explanation in brackets. */
  private static final Pattern CHINESE =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsLatin}\\p{IsGreek}\\d][\\p{IsHan}\\p{IsLatin}\\p{IsGreek}\\d ·‧+&'%-]{0,23}");

  private static final Pattern ENGLISH =
      Pattern.compile(
          "(?=.{1,60}$)(?!www\\.)([\\p{IsLatin}\\p{IsGreek}\\d&][\\p{IsLatin}\\p{IsGreek}\\d.'’+#&%-]*+ ?){1,7}");

  /**
   * A sound wording of a term.
   *
   * @param place how many wordings the model put before it
   */
  private record Wording(String term, String text, String field, int place) {}

  private final Language language;
  private final LayeredLexicon lexicon;
  private final String model;
  private final Map<List<String>, Wording> wordings = new LinkedHashMap<>();
  private final Map<String, Integer> firstPlaces = new HashMap<>();
  private int refused;

  /** Rows for terms in a language, whose evidence names the model. */
  public ModelRows(Language language, LayeredLexicon lexicon, String model) {
    this.language = language;
    this.lexicon = lexicon;
    this.model = model;
  }

  /** Takes the sound wordings of an answer about a term. */
  public void add(String term, JsonNode answer) {
    for (String field : language == Language.CHINESE ? List.of("en") : List.of("CN", "TW", "HK")) {
      JsonNode given = answer.path(field);
      int taken = 0;
      for (JsonNode wording : given.isTextual() ? List.of(given) : given) {
        String text = Normalizer.normalize(wording.asText(), Normalizer.Form.NFKC).strip();
        if (wording.isTextual() && taken < MAX_WORDINGS && isSound(text)) {
          wordings.putIfAbsent(
              List.of(lexicon.key(term), lexicon.key(text)), new Wording(term, text, field, taken));
          firstPlaces.merge(lexicon.key(text), taken++, Math::min);
        } else if (!text.isEmpty() && !text.equalsIgnoreCase(term)) {
          refused++;
        }
      }
    }
  }

  /** A region's word means the same to a searcher from elsewhere, so the row is for all regions. */
  private LexiconRow row(Wording wording) {
    double weight = isSecondary(wording) ? SECONDARY_WEIGHT : WEIGHT;
    String evidence = "model-written by " + model;
    return language == Language.CHINESE
        ? new LexiconRow(wording.term(), wording.text(), weight, Region.ANY, evidence)
        : new LexiconRow(
            wording.text(),
            wording.term(),
            weight,
            Region.ANY,
            evidence + ", for " + wording.field());
  }

  /**
   * The model gives 疼痛 for "hurt" and "aches" too, and those rare words would outscore "pain". So a
   * wording belongs to the terms that list it first, and a dictionary's word keeps its meaning
   * unless the term is a name.
   */
  private boolean isSecondary(Wording wording) {
    String key = lexicon.key(wording.text());
    if (wording.place() > firstPlaces.get(key)) {
      return true;
    }
    return Character.isLowerCase(wording.term().codePointAt(0))
        && lexicon.compiled().words().find(key).filter(WordList.Word::headword).isPresent()
        && lexicon.senses(Language.CHINESE, key, Region.ANY).stream()
            .limit(1)
            .anyMatch(best -> !lexicon.key(best.text()).equals(lexicon.key(wording.term())));
  }

  private boolean isSound(String wording) {
    if (language == Language.CHINESE) {
      return ENGLISH.matcher(wording).matches()
          && wording.codePoints().anyMatch(Character::isLetter);
    }
    // One character is part of many words, and would match inside any that is unknown.
    return wording.length() > 1 && CHINESE.matcher(wording).matches() && Characters.hasHan(wording);
  }

  public List<LexiconRow> rows() {
    return wordings.values().stream().map(this::row).toList();
  }

  /** How many wordings were not taken. */
  public int refused() {
    return refused;
  }
}
