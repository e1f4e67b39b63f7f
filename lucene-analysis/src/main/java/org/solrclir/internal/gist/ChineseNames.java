package org.solrclir.internal.gist;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.model.TextPiece;
import org.solrclir.internal.names.Romanization;
import org.solrclir.internal.names.Transliteration;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Finds the names in Chinese text that the lexicon lacks, and romanises them. */
final class ChineseNames {
  /** Common surnames, without those that more often stand as words, such as 高 and 于. */
  private static final String SURNAMES =
      "王李张刘陈杨赵黄周吴徐孙胡朱郭何林罗郑梁谢宋唐许韩冯邓曹彭萧肖蔡潘袁董苏叶吕魏蒋杜丁沈姜范傅钟卢汪戴崔陆廖姚邱夏谭韦贾邹孟熊秦阎薛侯雷龚邵马田江顾尹郝孔";

  /** The usual characters of given names. */
  private static final String GIVEN =
      "伟芳娜敏静丽强磊军洋勇艳杰娟涛明超秀霞平刚桂英华建国文辉玲鹏飞宇浩凯健俊帆旭宁龙林欣佳婷雪琳晶燕红梅兰萍颖慧莉倩云峰波斌彬亮志晓小海春金玉德永庆荣东民新立忠"
          + "光宏鸿振家嘉子梓轩涵怡雨思雅诗博泽晨阳瑞祥福贵生山松柏成毅锋鑫昊然睿哲瑶璐丹洁淑惠美凤珍珠芬蓉薇琴翔天卫兴学良义仁智信元世宗耀伦豪铭坤胜利清江安康";

  /** The most that a character of a foreign name costs on average, in the model of names. */
  private static final double SOUND_COST = 6;

  /** The same for a part of a name that has a dot beside it. */
  private static final double DOTTED_SOUND_COST = 7.5;

  /** A word of the word list is rare from this cost on. */
  private static final double RARE = 13;

  private static final int SHORTEST_FOREIGN = 3;
  private static final String NUMERALS = "一二两三四五六七八九十几每这那上下本";
  private static final String PARTICLES = "的了是在和与及也都就对为从把被说有不当让";

  /** The common nouns that follow a name, often within one word of the word list. */
  private static final Pattern COMMON_ENDING =
      Pattern.compile("(?:公司|集团|大学|海峡|山脉|地区|[国队省州市县区郡岛镇村城港河湖山海湾人语族])$");

  private final LayeredLexicon lexicon;
  private final String text;
  private final List<TextPiece> words;
  private final Romanization romanization;

  /** Reads a text that has been cut into these Chinese words. */
  ChineseNames(LayeredLexicon lexicon, String text, List<TextPiece> words) {
    this.lexicon = lexicon;
    this.text = text;
    this.words = words;
    romanization = new Romanization(lexicon.compiled());
  }

  /** The English of the longest name that starts with this word, with the name's span. */
  Optional<TextPiece> at(int first) {
    int start = words.get(first).start();
    int last = first;
    while (last + 1 < words.size()
        && words.get(last + 1).start() == words.get(last).end()
        && words.get(last + 1).end() - start <= Transliteration.MAX_CHARACTERS) {
      last++;
    }
    for (; last >= first; last--) {
      int end = words.get(last).end();
      Optional<String> name = english(words.subList(first, last + 1), start, end);
      if (name.isPresent()) {
        return Optional.of(new TextPiece(name.get(), start, end));
      }
    }
    return Optional.empty();
  }

  private Optional<String> english(List<TextPiece> parts, int start, int end) {
    String key = lexicon.key(text.substring(start, end));
    if (key.length() < 2 || !Characters.isAllHan(key)) {
      return Optional.empty();
    }
    boolean dotted = isJoiner(text, start - 1) || isJoiner(text, end);
    boolean person = isPerson(key, parts, start);
    if (!person && !isForeign(key, parts, dotted)) {
      return Optional.empty();
    }
    List<Sense> senses = senses(key);
    if (!senses.isEmpty()) {
      // A listed word is read as a name only where a dot shows that it is one.
      return senses.stream()
          .filter(sense -> dotted || parts.size() > 1)
          .filter(
              sense -> sense.origin().isUsers() || Character.isUpperCase(sense.text().charAt(0)))
          .map(Sense::text)
          .filter(name -> !dotted || name.chars().anyMatch(Character::isLowerCase))
          .findFirst()
          .or(
              () ->
                  dotted && parts.stream().allMatch(this::mayBeSound)
                      ? romanised(key, person)
                      : Optional.empty());
    }
    return romanised(key, person);
  }

  private Optional<String> romanised(String key, boolean person) {
    Map<String, Double> spellings =
        person
            ? romanization.person(key.substring(0, 1), key.substring(1))
            : romanization.word(key);
    return spellings.keySet().stream().findFirst();
  }

  private boolean isPerson(String key, List<TextPiece> parts, int start) {
    return key.length() <= 3
        && (parts.size() == 1 || parts.get(0).text().length() == 1 || mayBeSound(parts.get(0)))
        && SURNAMES.indexOf(key.charAt(0)) >= 0
        && key.chars().skip(1).allMatch(c -> GIVEN.indexOf(c) >= 0)
        && (start == 0 || NUMERALS.indexOf(text.charAt(start - 1)) < 0);
  }

  private boolean isForeign(String key, List<TextPiece> parts, boolean dotted) {
    return (dotted || key.length() >= SHORTEST_FOREIGN)
        && !COMMON_ENDING.matcher(key).find()
        && key.chars().noneMatch(c -> PARTICLES.indexOf(c) >= 0)
        && (parts.size() == 1 || parts.stream().allMatch(this::mayBeSound))
        && (parts.size() == 1 || !parts.stream().allMatch(this::isKnownName))
        && parts.stream().noneMatch(part -> parts.size() > 1 && isWholeName(part))
        && Transliteration.of(lexicon.compiled()).cost(key)
            <= (dotted ? DOTTED_SOUND_COST : SOUND_COST) * key.length();
  }

  /** Whether a word may be only some syllables of a name: a character, or a rare word. */
  private boolean mayBeSound(TextPiece word) {
    String key = lexicon.key(word.text());
    return key.length() == 1
        || lexicon.compiled().words().find(key).filter(found -> found.cost() < RARE).isEmpty()
        || senses(key).isEmpty();
  }

  private boolean isKnownName(TextPiece word) {
    return word.text().length() > 1
        && senses(word.text()).stream()
            .limit(1)
            .anyMatch(sense -> sense.partOfSpeech() == PartOfSpeech.NAME);
  }

  /** A long or well-known name is seldom the beginning or the end of another. */
  private boolean isWholeName(TextPiece word) {
    int length = word.text().length();
    return isKnownName(word)
        && (length > SHORTEST_FOREIGN
            || (length == SHORTEST_FOREIGN && Senses.isFromGlossary(senses(word.text()).get(0))));
  }

  private List<Sense> senses(String term) {
    return Register.suitable(term, lexicon.senses(Language.CHINESE, term, Region.ANY));
  }

  /** Whether a dot or a hyphen stands here between Chinese characters. */
  static boolean isJoiner(String text, int at) {
    return at > 0
        && at + 1 < text.length()
        && (Characters.isNameSeparator(text.charAt(at)) || text.charAt(at) == '-')
        && Characters.isHan(text.charAt(at - 1))
        && Characters.isHan(text.charAt(at + 1));
  }
}
