package org.solrclir.cli.internal.adapt;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** Turns a model's answers into rows. Answers are untrusted, so each wording is checked. */
public final class ModelRows {
  /** The weight of a model's row, which blends with the dictionary's senses. */
  private static final double WEIGHT = 0.8;

  private static final int MAX_WORDINGS = 4;

  /** Words alone: no markup, address, query syntax or explanation in brackets. */
  private static final Pattern CHINESE =
      Pattern.compile(
          "[\\p{IsHan}\\p{IsLatin}\\p{IsGreek}\\d][\\p{IsHan}\\p{IsLatin}\\p{IsGreek}\\d ·‧+&'%-]{0,23}");

  private static final Pattern ENGLISH =
      Pattern.compile(
          "(?=.{1,60}$)(?!www\\.)([\\p{IsLatin}\\p{IsGreek}\\d&][\\p{IsLatin}\\p{IsGreek}\\d.'’+#&%-]*+ ?){1,7}");

  private final Language language;
  private final LayeredLexicon lexicon;
  private final String model;
  private final Map<List<String>, LexiconRow> rows = new LinkedHashMap<>();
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
          taken++;
          add(term, text, field);
        } else if (!text.isEmpty() && !text.equalsIgnoreCase(term)) {
          refused++;
        }
      }
    }
  }

  /** A region's word means the same to a searcher from elsewhere, so the row is for all regions. */
  private void add(String term, String wording, String field) {
    boolean chinese = language == Language.CHINESE;
    String evidence = "model-written by " + model + (chinese ? "" : ", for " + field);
    rows.putIfAbsent(
        List.of(lexicon.key(term), lexicon.key(wording)),
        new LexiconRow(
            chinese ? term : wording, chinese ? wording : term, WEIGHT, Region.ANY, evidence));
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
    return List.copyOf(rows.values());
  }

  /** How many wordings were not taken. */
  public int refused() {
    return refused;
  }
}
