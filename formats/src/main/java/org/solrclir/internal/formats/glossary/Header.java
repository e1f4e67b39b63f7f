package org.solrclir.internal.formats.glossary;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solrclir.internal.text.LexiconTable;
import org.solrclir.internal.text.Rows;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** A row that names a table's columns, in English, in Chinese or with language tags. */
record Header(List<String> names) {
  private static final String MAINLAND = "mainland|prc|cn|中国大陆|中國大陸|大陆|大陸|内地|內地";
  private static final String TAIWAN = "taiwan|tw|台湾|台灣|臺灣";
  private static final String HONG_KONG = "hong ?kong|hk|mo|yue|cantonese|香港|港澳|粤语|粵語";
  private static final String SIMPLIFIED = "simplified|hans|chs|[简簡][体體中]";
  private static final String TRADITIONAL = "traditional|hant|cht|繁[体體中]|正體";
  private static final Pattern CHINESE =
      word(
          String.join(
              "|",
              "chinese|mandarin|zho?|chi|cmn|中文|汉语|漢語|华语|華語|中译|中譯",
              MAINLAND,
              TAIWAN,
              HONG_KONG,
              SIMPLIFIED,
              TRADITIONAL));
  private static final Pattern ENGLISH = word("english|eng?|英文|英语|英語|英译|英譯");

  /** What may stand beside a language in the name of a column of terms. */
  private static final Pattern FILLER =
      word(
          "terms?|words?|text|names?|source|target|translations?|us|gb|uk|sg|china|[术術][语語]|名[称稱]?|[词詞][语語条條汇彙]?|[原译譯]文|[译譯]名|翻[译譯]|用[语語词詞]|全[称稱]");

  private static final Pattern SOURCE =
      Pattern.compile(
          "(source|src|original)( ?(term|text|word|string))?|terms?|words?|keywords?|phrase|headword|entry|name|from|原[文词詞语語]|源([语語]言|文本?|[词詞]|[术術][语語])|[来來]源|[术術][语語](名[称稱])?|[词詞]([语語条條汇彙])?|[单單][词詞]|名[称稱词詞]|[关關][键鍵][词詞字]");
  private static final Pattern TARGET =
      Pattern.compile(
          "(target|tgt|translated)( ?(term|text|word|string))?|translations?|equivalent|meaning|to|[译譯][文名词詞法语語]|翻[译譯]|目[标標]([语語]言?|文本|[词詞]|[术術][语語])?|[释釋][义義]|含[义義]|意思");
  private static final Pattern LANGUAGE =
      Pattern.compile("((source|src|target|tgt) ?)?(language|lang|lng|locale)( code)?|[语語][言种種]");
  private static final Pattern WEIGHT = Pattern.compile("weight|score|confidence|权重|權重");
  private static final Pattern REGION = Pattern.compile("region|地区|地區");
  private static final Pattern EVIDENCE = Pattern.compile("evidence");
  private static final List<Map.Entry<Pattern, Region>> REGIONS =
      List.of(
          Map.entry(word(HONG_KONG), Region.HK),
          Map.entry(word(TAIWAN + "|hant"), Region.TW),
          Map.entry(word(MAINLAND + "|hans"), Region.CN));
  private static final List<Map.Entry<Pattern, Region>> SCRIPTS =
      List.of(Map.entry(word(TRADITIONAL), Region.TW), Map.entry(word(SIMPLIFIED), Region.CN));

  /** Latin words must be whole; Chinese ones may touch anything. */
  private static Pattern word(String choices) {
    return Pattern.compile("(?:(?<![a-z])|(?![a-z]))(?:" + choices + ")(?:(?![a-z])|(?<![a-z]))");
  }

  /**
   * The header, if the row names two different things. A row such as {@code 术语,term} or {@code
   * 英语,English} names one thing twice, and so is an entry.
   */
  static Optional<Header> of(Rows.Row row) {
    Header header = named(row);
    boolean chinese = !header.plainly(CHINESE).isEmpty();
    boolean english = !header.plainly(ENGLISH).isEmpty();
    boolean source = !header.matching(SOURCE).isEmpty();
    boolean target = !header.matching(TARGET).isEmpty();
    boolean names =
        header.mentionsBothLanguages()
            || (chinese && header.weight() >= 0 && !Sample.hasPair(row))
            || (source && target)
            || ((chinese || english) && (source || target));
    // A weight or a language tag after a pair shows that it is an entry, as in 名称,name,zh-CN.
    boolean entry =
        header.weight() < 0
            && !(chinese && english && !Sample.isNumber(row.cell(2)))
            && Sample.isValue(row.cell(2))
            && Sample.isPair(row.cell(0), row.cell(1));
    boolean twice =
        Sample.isPair(row.cell(0), row.cell(1))
            && header.plainly(ENGLISH).containsAll(List.of(0, 1));
    return names && !entry && !twice ? Optional.of(header) : Optional.empty();
  }

  /** Loose mentions count only side by side, since an entry's note may mention a language. */
  private boolean mentionsBothLanguages() {
    return !plainly(CHINESE).isEmpty() && !plainly(ENGLISH).isEmpty()
        || mentioning(ENGLISH).stream()
            .anyMatch(
                english ->
                    mentioning(CHINESE).stream()
                        .anyMatch(
                            chinese ->
                                Math.abs(chinese - english) == 1
                                    && names.get(chinese).matches(".*(中文|chinese).*")));
  }

  /** The row as a header, whatever its words. */
  static Header named(Rows.Row row) {
    return new Header(
        row.cells().stream()
            .limit(Sample.MAX_COLUMNS)
            .map(
                cell ->
                    LexiconTable.narrow(cell)
                        .toLowerCase(Locale.ROOT)
                        .replaceFirst("^(chinese|english|zh|en)(term|word|text|name)$", "$1 $2")
                        .replaceAll("[\\s\\p{P}]+", " ")
                        .strip())
            .toList());
  }

  /** The columns whose names say that they hold terms in this language, and nothing else. */
  List<Integer> termColumns(Language language) {
    return plainly(language == Language.CHINESE ? CHINESE : ENGLISH);
  }

  /** The columns that may hold terms in this language, the likeliest first. */
  List<Integer> candidates(Language language) {
    return Stream.of(
            matching(TARGET),
            matching(SOURCE),
            mentioning(language == Language.CHINESE ? CHINESE : ENGLISH))
        .flatMap(List::stream)
        .toList();
  }

  /** The region that a Chinese column is for. A script stands for one only beside other columns. */
  Region region(int column, boolean byScript) {
    return Stream.concat(REGIONS.stream(), byScript ? SCRIPTS.stream() : Stream.empty())
        .filter(region -> column >= 0 && region.getKey().matcher(names.get(column)).find())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse(Region.ANY);
  }

  /** The region that a cell names by a code, a language tag or a word. */
  static Region regionIn(String cell) {
    Header name = named(new Rows.Row(0, List.of(cell)));
    if (cell.isEmpty() || !name.plainly(CHINESE).isEmpty()) {
      return name.region(0, false);
    }
    return Region.of(cell);
  }

  /** Whether the table is a translation tool's, which may hold any languages. */
  boolean isSourceAndTarget() {
    return names.contains("source") && names.contains("target");
  }

  /** Whether a column is named for something that is no term. */
  boolean namesValues(int column) {
    return Stream.of(LANGUAGE, WEIGHT, REGION, EVIDENCE)
        .anyMatch(name -> matching(name).contains(column));
  }

  List<Integer> languageColumns() {
    return matching(LANGUAGE);
  }

  int weight() {
    return first(WEIGHT);
  }

  int region() {
    return first(REGION);
  }

  int evidence() {
    return first(EVIDENCE);
  }

  private int first(Pattern name) {
    return matching(name).stream().findFirst().orElse(-1);
  }

  /** A name may be given in both languages, as in {@code 原文 Source}. */
  private List<Integer> matching(Pattern pattern) {
    Predicate<String> matches = pattern.asMatchPredicate();
    return columns(
        name ->
            Stream.of(name.split("(?<=\\p{IsHan}) ?(?=[a-z])|(?<=[a-z]) ?(?=\\p{IsHan})"))
                .allMatch(matches));
  }

  private List<Integer> mentioning(Pattern language) {
    Pattern other = language == CHINESE ? ENGLISH : CHINESE;
    // In en-HK, the region does not stand for Chinese.
    return columns(
        name ->
            name.matches("en [a-z]{2}")
                ? language == ENGLISH
                : language.matcher(name).find() && !other.matcher(name).find());
  }

  private List<Integer> plainly(Pattern language) {
    return mentioning(language).stream()
        .filter(
            i ->
                names.get(i).matches("(en|zh) [a-z]{2}")
                    || FILLER
                        .matcher(language.matcher(names.get(i)).replaceAll(" "))
                        .replaceAll("")
                        .isBlank())
        .toList();
  }

  private List<Integer> columns(Predicate<String> name) {
    return IntStream.range(0, names.size()).filter(i -> name.test(names.get(i))).boxed().toList();
  }
}
