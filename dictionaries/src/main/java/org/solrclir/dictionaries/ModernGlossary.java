package org.solrclir.dictionaries;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

/**
 * The project's model-written glossary: one file for each field, laid out as {@link
 * RegionalWordings} is. Its terms are translated, but do not join the word list, which the
 * tokenizer's {@code pin} fixes.
 */
final class ModernGlossary {
  private static final List<String> NAME_FIELDS =
      List.of("brands", "companies", "films", "institutions", "people", "works");
  private static final List<String> TERM_FIELDS =
      List.of("computing", "finance", "food", "goods", "law", "medicine", "slang", "travel");

  /** The weight of one part of a person's name, beside the whole. */
  private static final double NAME_PART = 0.5;

  private static final Pattern STRAY_SPACE = Pattern.compile("(^|[|\t]) | ([|\t]|$)|  ");
  private static final Pattern EMPTY_ALTERNATIVE = Pattern.compile("(^|[|\t])\\||\\|(\t|$)");

  private ModernGlossary() {}

  /** The wordings of each field. */
  static Map<String, List<RegionalWordings.Wording>> read() throws IOException {
    Map<String, List<RegionalWordings.Wording>> fields = new TreeMap<>();
    for (String field : Stream.concat(NAME_FIELDS.stream(), TERM_FIELDS.stream()).toList()) {
      try (BufferedReader in =
          DataFiles.open("org/solrclir/dictionaries/glossary/" + field + ".tsv")) {
        fields.put(field, parse(field, in.lines().toList()));
      }
    }
    return fields;
  }

  /**
   * The wordings in a field's lines.
   *
   * @throws InputException at the first row that is malformed or out of order
   */
  static List<RegionalWordings.Wording> parse(String field, List<String> lines)
      throws InputException {
    List<RegionalWordings.Wording> wordings = new ArrayList<>();
    String previous = "";
    for (int i = 0; i < lines.size(); i++) {
      String row = lines.get(i);
      if (!row.startsWith("# ")) {
        Optional<String> fault = fault(row, previous);
        if (fault.isPresent()) {
          throw new InputException(field + ".tsv", i + 1, fault.get());
        }
        RegionalWordings.parse(row).forEach(wording -> wordings.addAll(forms(wording, field)));
        previous = row;
      }
    }
    return wordings;
  }

  private static Optional<String> fault(String row, String previous) {
    String[] cells = row.split("\t");
    if (cells.length < 2 || cells.length > 4) {
      return Optional.of("a row has the English and one to three regions, separated by tabs");
    }
    if (STRAY_SPACE.matcher(row).find() || EMPTY_ALTERNATIVE.matcher(row).find()) {
      return Optional.of("a stray space or bar");
    }
    if (cells[0].isEmpty()
        || Characters.hasHan(cells[0])
        || Arrays.stream(cells)
            .skip(1)
            .filter(cell -> !cell.isEmpty())
            .flatMap(cell -> Arrays.stream(cell.split("\\|")))
            .anyMatch(term -> !Characters.hasHan(term))) {
      return Optional.of("the first cell must be English, and every other term Chinese");
    }
    return new BytesRef(previous).compareTo(new BytesRef(row)) < 0
        ? Optional.empty()
        : Optional.of("rows must be distinct and in order, as by LC_ALL=C sort -u");
  }

  /**
   * A wording, and each part of it if it is a person's name. The mainland's words are used
   * everywhere too.
   */
  private static List<RegionalWordings.Wording> forms(
      RegionalWordings.Wording wording, String field) {
    Gloss english = wording.english();
    PartOfSpeech tag = NAME_FIELDS.contains(field) ? PartOfSpeech.NAME : english.partOfSpeech();
    Region region = english.region() == Region.CN ? Region.ANY : english.region();
    List<RegionalWordings.Wording> forms = new ArrayList<>();
    forms.add(
        new RegionalWordings.Wording(
            wording.chinese(),
            wording.mainland(),
            wording.weight(),
            new Gloss(english.text(), english.weight(), tag, region)));
    String[] chinese = wording.chinese().split("·");
    String[] latin = english.text().split(" ");
    for (int i = 0;
        field.equals("people")
            && chinese.length > 1
            && chinese.length == latin.length
            && i < latin.length;
        i++) {
      if (chinese[i].length() > 1 && Characters.isAllHan(chinese[i])) {
        forms.add(
            new RegionalWordings.Wording(
                chinese[i],
                chinese[i],
                NAME_PART * wording.weight(),
                new Gloss(latin[i], english.weight(), tag, region)));
      }
    }
    return forms;
  }
}
