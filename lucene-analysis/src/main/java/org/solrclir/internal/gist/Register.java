package org.solrclir.internal.gist;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;

/** Tells the senses that do not suit neutral text: vulgar ones, archaic ones and definitions. */
final class Register {
  /** The Chinese for a brand or a title means nothing else, so its reverse weight reaches this. */
  static final double NAME_REVERSE = 0.9;

  private static final Pattern VULGAR_ENGLISH =
      Pattern.compile(
          "(?i)fuck|\\b(?:(?:bull|horse|dog|ape)?shit(?:s|ty|ting|head|hole)?|cunts?|twats?|wank\\w*"
              + "|(?:dumb|jack|bad|smart)?(?:ass|arse)(?:holes?)?|bitch\\w*|bastards?|whores?|slut\\w*"
              + "|dickheads?|pussy|piss\\w*|crap(?:py)?|turds?|fart(?:s|ing|ed)?|tits|boobs|bollocks"
              + "|(?:god)?damn(?:ed|it)?|bugger|nigg(?:er|a)s?|faggots?|chinks?|japs?|blow ?job"
              + "|(?:jerk|jack) off|screw you|poop?|erotic game)\\b");

  /** Words that are vulgar as a translation, though they are names or plain words in English. */
  private static final Set<String> DOUBLE_MEANINGS = Set.of("dick", "cock", "prick", "cum", "fag");

  private static final Pattern VULGAR_CHINESE =
      Pattern.compile(
          "[屄屌肏婊屪]|(?<![眼耳鼻])屎(?!壳)|屁(?!股)|[鸡雞]巴|他妈|你妈|^妈的|妈蛋|他娘|尼玛$|[傻牛装二苦逗撕懵][逼叉]|逼格"
              + "|[卧我][槽操靠]|操[你蛋]|草泥马|王八|[混滚扯]蛋|蛋疼|贱[货人]|[骚蠢]货|狗日|狗娘|撒尿|打飞机|打炮|脑残|黑鬼|洋鬼子|支那$");

  private static final Pattern ARCHAIC_ENGLISH =
      Pattern.compile(
          "\\b(?:thou|thee|thy|thine|ye|hath|doth|shalt|och|vide|viz|ere|oft|nay|yea|methinks"
              + "|forsooth|prithee|perchance|betwixt|whence|whither|hither|thither|wherefore|anon)\\b");

  /** A dictionary's explanation of a word, such as 鬼鬼祟祟做事的人. */
  private static final Pattern DEFINITION = Pattern.compile("..的.|^一种|^用[于来以]..|等的?$");

  private Register() {}

  /** The senses that may render a term. What a user wrote always may, and like renders like. */
  static List<Sense> suitable(String term, List<Sense> senses) {
    boolean vulgar = isVulgar(term);
    return senses.stream()
        .filter(sense -> vulgar || sense.origin().isUsers() || !isMarked(sense.text()))
        .toList();
  }

  private static boolean isMarked(String text) {
    return isVulgar(text) || DOUBLE_MEANINGS.contains(text) || ARCHAIC_ENGLISH.matcher(text).find();
  }

  private static boolean isVulgar(String text) {
    return (Characters.hasHan(text) ? VULGAR_CHINESE : VULGAR_ENGLISH).matcher(text).find();
  }

  /** Whether the glossary has a plural's sense as a common word, unlike "Friends" as 老友记. */
  static boolean isGlossaryNoun(Sense sense) {
    return Senses.isFromGlossary(sense)
        && sense.partOfSpeech() != PartOfSpeech.NAME
        && sense.reverseWeight() < NAME_REVERSE;
  }

  /** Whether a Chinese sense explains its word instead of translating it. */
  static boolean isDefinition(Sense sense) {
    return sense.origin() == Origin.DICTIONARY
        && sense.partOfSpeech() != PartOfSpeech.NAME
        && !Senses.isFromGlossary(sense)
        && DEFINITION.matcher(sense.text()).find();
  }
}
