package org.solrclir.dictionaries;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/**
 * One of the definitions that CC-CEDICT puts between slashes, cleaned.
 *
 * @param references the Simplified headwords whose senses it borrows
 * @param weight 1, or less if it is marked as rare, vulgar, slang or the like
 */
record CedictDefinition(
    List<Gloss> glosses, List<String> references, Region region, double weight) {
  private static final int MAX_WORDS = 5;
  private static final int MAX_NAME_WORDS = 8;

  private static final Pattern REFERENCE =
      Pattern.compile(
          "(?:variant of|\\bsee(?: also)?|same as|abbr\\. (?:for|of)|short for|equivalent(?: of|"
              + " to|:)|form of|(?:name|term) for)"
              + " (?:[^\\s|\\[]+\\|)?([^\\s|\\[,)]*\\p{IsHan}[^\\s|\\[,)]*)");
  private static final Pattern REMARK =
      Pattern.compile(
          "CL:|(also |Taiwan |old |colloquial )?pr\\.|(also )?used"
              + " (in|as|to|after|before|for|with|at)\\b|classifier\\b|measure word|also"
              + " written|Kangxi radical|radical in|"
              + ".*(modal|final|aspect|structural|gramma\\w+|interrogative|introductory|possessive|Cantonese) particle|"
              + "particle (indicating|introducing|placed|similar|used)");
  private static final Pattern CHINESE = Pattern.compile("\\S*\\p{IsHan}[^\\s,;\\[]*(\\[[^]]*])?");
  private static final Pattern BRACKETS = Pattern.compile("\\([^()]*\\)|\\[[^]]*]");
  private static final Pattern ACRONYM = Pattern.compile("\\(([A-Z]{2,6})\\)");
  private static final Pattern SURNAME = Pattern.compile("(?:.*\\s)?surname ([A-Z]\\p{L}+).*");
  private static final Pattern TAIWAN =
      Pattern.compile("\\(Tw\\b|used in Taiwan|Taiwan equivalent");
  private static final Pattern HONG_KONG = Pattern.compile("\\((HK|Cantonese)\\b|^\\(Hong Kong\\)");
  private static final Pattern RARE =
      Pattern.compile(
          "\\((?:[^()]*[,;] )?(archaic|arch\\.|old|obsolete|literary|classical|vulgar|rare)( usage| term)?[,;)]"
              + "|^(old|archaic) (variant|name|term|form|word|spelling)");
  private static final Pattern MARKED =
      Pattern.compile("\\((dialect|(Internet )?slang|onom|euph|derog)|^lit\\. ");
  private static final Pattern EXPLANATION =
      Pattern.compile(
          "^(ancient |old )?(name|kind|type|sort|species) of |^(general|generic|collective) (term|name)"
              + "|\\S (suffix|prefix)$|^(\\w+ )?(suffix|prefix) (for|of|denoting|indicating|used)"
              + "|compass point:|^retroflex final|component in Chinese|\\bused (as phonetic|in .*(names?|TCM|transliteration)$)"
              + "|^transliteration of |^abbr\\. ");
  private static final Pattern LEAD_IN =
      Pattern.compile("^((lit\\.|fig\\.|esp\\.|abbr\\. for|also|i\\.e\\.|by extension,?) )+");
  private static final Pattern GRAMMAR = Pattern.compile("^(to be|to|an?|the) (?=\\S)");
  private static final Pattern PLACEHOLDERS =
      Pattern.compile("\\b(sb's|sb|sth|one's|oneself|etc)\\b\\.?|\\.\\.\\.|[~…?!\"]");
  private static final Pattern DANGLING = Pattern.compile("( (to|of|with|for|or|and|as|from))+$");
  private static final Pattern GENERIC_ENDING =
      Pattern.compile(
          "( ([a-z][a-z-]*|County|District|City|Province|Prefecture|Township|Town|Autonomous))+$");
  private static final Pattern DESCRIPTION = Pattern.compile(" (in|on|near|between|of the) .*");
  private static final Pattern LIFE_DATES = Pattern.compile("^[^,(]+\\((c\\. ?)?-?\\d+[^)]*[-–]");

  /**
   * Cleans a definition.
   *
   * @param proper whether the entry is a proper noun
   */
  static CedictDefinition parse(String raw, boolean proper) {
    Region region =
        TAIWAN.matcher(raw).find()
            ? Region.TW
            : HONG_KONG.matcher(raw).find() ? Region.HK : Region.ANY;
    String bare = raw;
    for (int depth = 0; depth < 3; depth++) {
      bare = BRACKETS.matcher(bare).replaceAll(" ").strip();
    }
    List<Gloss> glosses = new ArrayList<>();
    Matcher surname = SURNAME.matcher(bare);
    if (proper && surname.matches()) {
      glosses.add(new Gloss(surname.group(1), 0.3, PartOfSpeech.NAME, region));
    } else if (!REMARK.matcher(bare).lookingAt()) {
      String text = CHINESE.matcher(bare).replaceAll("\0");
      for (String part : text.split(";")) {
        (proper ? names(part, LIFE_DATES.matcher(raw).find()) : terms(part))
            .forEach((term, weight) -> add(glosses, term, weight, tag(part, proper), region));
      }
      ACRONYM
          .matcher(raw)
          .results()
          .filter(acronym -> acronym.start() > 0 && !acronym.group(1).matches("PRC|TCM|HK|UK|USA?"))
          .forEach(acronym -> add(glosses, acronym.group(1), 0.6, PartOfSpeech.NOUN, region));
    }
    List<String> references = REFERENCE.matcher(raw).results().map(r -> r.group(1)).toList();
    return new CedictDefinition(glosses, references, region, weight(raw));
  }

  private static double weight(String raw) {
    if (RARE.matcher(raw).find()) {
      return Gloss.RARE;
    }
    return MARKED.matcher(raw).find() ? 0.3 : 1;
  }

  /**
   * The glosses that translate the word, without those that explain it, such as "name of a river".
   * Those still count in {@link #glosses}, on which the script folding depends.
   */
  List<Gloss> translations() {
    return glosses.stream().filter(gloss -> !EXPLANATION.matcher(gloss.text()).find()).toList();
  }

  private static PartOfSpeech tag(String part, boolean proper) {
    if (proper) {
      return PartOfSpeech.NAME;
    }
    return part.strip().startsWith("to ") ? PartOfSpeech.VERB : PartOfSpeech.UNKNOWN;
  }

  private static void add(
      List<Gloss> glosses, String text, double weight, PartOfSpeech tag, Region region) {
    int words = text.split(" ").length;
    if (text.codePoints().anyMatch(Character::isLetterOrDigit)
        && text.indexOf('\0') < 0
        && text.length() <= 80
        && words <= (tag == PartOfSpeech.NAME ? MAX_NAME_WORDS : MAX_WORDS)) {
      glosses.add(new Gloss(text, weight * Math.pow(0.8, glosses.size()), tag, region));
    }
  }

  private static Map<String, Double> terms(String part) {
    Map<String, Double> terms = new LinkedHashMap<>();
    for (String piece : part.split(",")) {
      String term = GRAMMAR.matcher(tidy(piece)).replaceFirst("");
      term = DANGLING.matcher(tidy(PLACEHOLDERS.matcher(term).replaceAll(" "))).replaceFirst("");
      // What follows a comma explains the term, unless it is a short alternative.
      if (terms.isEmpty() || term.split(" ").length <= 2) {
        alternatives(term).forEach(one -> terms.putIfAbsent(one, terms.isEmpty() ? 1 : 0.6));
      }
    }
    return terms;
  }

  /** "peak or summit" is two terms, and so is "high and tapered peak or summit". */
  private static List<String> alternatives(String term) {
    String[] sides = term.split(" or ");
    if (sides.length != 2) {
      return List.of(term);
    }
    String second = GRAMMAR.matcher(sides[1]).replaceFirst("");
    boolean lastWordsAlternate = sides[0].split(" ").length > 2 && !second.contains(" ");
    return List.of(
        lastWordsAlternate ? sides[0].substring(sides[0].lastIndexOf(' ') + 1) : sides[0], second);
  }

  /** A proper noun's definition is the name, and then a description. */
  private static Map<String, Double> names(String part, boolean person) {
    Map<String, Double> names = new LinkedHashMap<>();
    for (String piece : part.split(",")) {
      if (piece.indexOf('\0') >= 0 && REFERENCE.matcher(piece.replace('\0', '字')).find()) {
        continue;
      }
      for (String one : tidy(piece.replace('\0', ' ')).split(" or ")) {
        String name = tidy(PLACEHOLDERS.matcher(one.replaceFirst("^[Tt]he ", "")).replaceAll(" "));
        if (name.isEmpty() || !Character.isUpperCase(name.charAt(0))) {
          terms(name).forEach((term, weight) -> names.putIfAbsent(term, 0.3 * weight));
          continue;
        }
        String core =
            GENERIC_ENDING.matcher(DESCRIPTION.matcher(name).replaceFirst("")).replaceFirst("");
        names.putIfAbsent(name, core.equals(name) ? 1 : 0.6);
        names.putIfAbsent(core, 1.0);
        if (person && name.contains(" ") && !name.matches(".* (Emperor|Dynasty|War|Khan|[IVX]+)")) {
          names.putIfAbsent(name.substring(name.lastIndexOf(' ') + 1), 0.8);
        }
      }
      break;
    }
    return names;
  }

  private static String tidy(String text) {
    return LEAD_IN.matcher(text.replaceAll("\\s+", " ").strip()).replaceFirst("");
  }
}
