package org.solrclir.internal.gist;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.gist.LabelTerms.Kind;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/**
 * Translates the values of one facet as terms: whole, or else as a path, a list or a compound of
 * terms. A value that it is unsure of gets no label.
 */
public final class LabelTranslator {
  private static final Pattern NAME_FIELD =
      Pattern.compile("(?i)brand|manu|maker|vendor|seller|compan|publisher|author|artist|品牌");
  private static final Pattern COLOUR_FIELD = Pattern.compile("(?i)colou?r|[颜顏]色");
  private static final Pattern SIZE_FIELD = Pattern.compile("(?i)size|尺[寸码碼]");
  private static final Pattern LEVELS = Pattern.compile("\\s*[>›»＞/|]\\s*");
  private static final Pattern ITEMS =
      Pattern.compile(
          ",?\\s+(?:&|and|And)\\s+|,\\s+|(?<=\\p{IsHan})[、&]|(?<=\\p{IsHan}{2})[与與和及](?=\\p{IsHan}{2})");

  /** What both languages write alike, such as USB and 4K. */
  private static final Pattern CODE = Pattern.compile("[A-Z0-9][A-Z0-9.-]{1,5}");

  /** The first parts of English compounds that stay in the plural. */
  private static final Set<String> PLURAL_MODIFIERS =
      Set.of("Sports", "Kids", "Boys", "Girls", "News");

  private static final Pattern LOWER_CASE_WORD =
      Pattern.compile("(?<!\\S)(?!(?:of|and|for|in|the) )\\p{Ll}(?=\\p{Ll}*\\b)");
  private static final Pattern CHINESE_UNIT = Pattern.compile("\\w+|\\S");

  private static final int MAX_PARTS = 3;
  private static final int MAX_COMPOUND_UNITS = 12;

  private final LayeredLexicon lexicon;
  private final Language to;
  private final Region region;
  private final Kind kind;
  private final LabelTerms terms;

  private LabelTranslator(LayeredLexicon lexicon, Language to, Region region, Kind kind) {
    this.lexicon = lexicon;
    this.to = to;
    this.region = region;
    this.kind = kind;
    terms = new LabelTerms(lexicon, to.other(), region, kind);
  }

  /**
   * The labels of a facet's values, in their order. Its name and its values together tell whether
   * they are brands, colours or sizes, which decides what "Gap" and "Navy" mean.
   *
   * @param hasTime asked before each value; the first false leaves the rest without labels
   */
  public static Map<String, String> labels(
      LayeredLexicon lexicon,
      String facet,
      Collection<String> values,
      Language to,
      Region region,
      BooleanSupplier hasTime) {
    Region wording = region == Region.ANY && to == Language.CHINESE ? Region.CN : region;
    List<String> foreign =
        values.stream().filter(v -> Characters.hasHan(v) == (to == Language.ENGLISH)).toList();
    LabelTranslator translator =
        new LabelTranslator(lexicon, to, wording, kindOf(lexicon, facet, foreign, to.other()));
    Map<String, String> labels = new LinkedHashMap<>();
    for (String value : foreign) {
      if (!hasTime.getAsBoolean()) {
        break;
      }
      translator
          .label(value.replace('_', ' ').replace('’', '\'').replaceAll("[\\h\\v]+", " ").strip())
          .filter(label -> !label.equals(value))
          .ifPresent(label -> labels.put(value, label));
    }
    return labels;
  }

  private static Kind kindOf(
      LayeredLexicon lexicon, String facet, List<String> values, Language from) {
    if (COLOUR_FIELD.matcher(facet).find() || most(values, value -> isColour(lexicon.key(value)))) {
      return Kind.COLOURS;
    }
    if (SIZE_FIELD.matcher(facet).find()) {
      return Kind.SIZES;
    }
    LabelTerms general = new LabelTerms(lexicon, from, Region.CN, Kind.GENERAL);
    return NAME_FIELD.matcher(facet).find() || most(values, general::isBrand)
        ? Kind.NAMES
        : Kind.GENERAL;
  }

  private static boolean isColour(String key) {
    return key.endsWith("色") || LabelTable.COLOURS.has(key.substring(key.lastIndexOf(' ') + 1));
  }

  private static boolean most(List<String> values, Predicate<String> test) {
    return values.size() > 1 && 2 * values.stream().filter(test).count() > values.size();
  }

  private Optional<String> label(String value) {
    return whole(value).or(() -> whole(value.replace('-', ' '))).or(() -> path(value));
  }

  /** A level that has no label stays as it is. */
  private Optional<String> path(String value) {
    StringBuilder path = new StringBuilder();
    int done = 0;
    for (Matcher mark = LEVELS.matcher(value); mark.find(); done = mark.end()) {
      String level = value.substring(done, mark.start());
      path.append(level(level).orElse(level)).append(mark.group());
    }
    String last = value.substring(done);
    path.append(level(last).orElse(last));
    return Optional.of(path.toString()).filter(label -> !label.equals(value));
  }

  private Optional<String> level(String text) {
    return kind == Kind.NAMES ? whole(text) : whole(text).or(() -> list(text));
  }

  private Optional<String> list(String text) {
    List<String> items = new ArrayList<>();
    for (String item : ITEMS.split(text, -1)) {
      Optional<String> label = item.equals(text) ? Optional.empty() : whole(item);
      label = label.or(() -> compound(item));
      if (label.isEmpty()) {
        return label;
      }
      items.add(label.get());
    }
    String last = items.remove(items.size() - 1);
    boolean chinese = to == Language.CHINESE;
    return Optional.of(
        items.isEmpty()
            ? last
            : String.join(chinese ? "、" : ", ", items) + (chinese ? "和" : " & ") + last);
  }

  /** Sizes and codes, such as "M" and "XL", are no words, unless the user has a row for them. */
  private Optional<String> whole(String term) {
    boolean code = to == Language.CHINESE && !term.matches("(?s).*(\\p{L}\\p{Ll}|\\p{L}{4}|TV).*");
    boolean listed = !lexicon.confidences(to.other(), term, region).isEmpty();
    return term.isEmpty() || (code && !listed && kind != Kind.NAMES)
        ? Optional.empty()
        : terms.whole(term).map(this::written);
  }

  private Optional<String> compound(String text) {
    List<String> units =
        to == Language.CHINESE
            ? List.of(text.split("[ -](?=\\p{L}{2})|\\s"))
            : CHINESE_UNIT.matcher(text).results().map(unit -> unit.group()).toList();
    return units.size() < 2 || units.size() > MAX_COMPOUND_UNITS
        ? Optional.empty()
        : parts(units, MAX_PARTS);
  }

  /** The units as at most this many sure terms, with the longest head first. */
  private Optional<String> parts(List<String> units, int most) {
    for (int cut = 1; cut < units.size() && most > 1; cut++) {
      List<String> before = units.subList(0, cut);
      Optional<String> head = part(units.subList(cut, units.size()));
      Optional<String> modifier =
          head.flatMap(found -> part(before).or(() -> parts(before, most - 1)));
      if (modifier.isPresent()) {
        return Optional.of(joined(modifier.get(), head.get()));
      }
    }
    return Optional.empty();
  }

  /** A lone Chinese character has too many senses to be a part, except of a colour. */
  private Optional<String> part(List<String> units) {
    String term = String.join(to == Language.CHINESE ? " " : "", units);
    if (CODE.matcher(term).matches()) {
      return Optional.of(term);
    }
    return term.length() < 2 && kind != Kind.COLOURS
        ? Optional.empty()
        : terms.part(term).map(this::written);
  }

  private String joined(String modifier, String head) {
    if (to == Language.CHINESE) {
      boolean latin =
          !Characters.hasHan(modifier.substring(modifier.length() - 1) + head.charAt(0));
      return modifier + (latin ? " " : "") + head;
    }
    boolean plural = modifier.matches(".*[^'s]s") && !PLURAL_MODIFIERS.contains(modifier);
    List<String> singulars = plural ? lexicon.lemmas(modifier) : List.of();
    return (singulars.isEmpty() ? modifier : written(singulars.get(0))) + " " + head;
  }

  /** In the reader's script, or with capitals. A word such as "iPhone" keeps its own. */
  private String written(String text) {
    if (to == Language.CHINESE) {
      return ChineseScript.forRegion(text, region, lexicon);
    }
    return LOWER_CASE_WORD
        .matcher(text)
        .replaceAll(letter -> letter.group().toUpperCase(Locale.ROOT));
  }
}
