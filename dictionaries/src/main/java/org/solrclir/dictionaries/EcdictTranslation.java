package org.solrclir.dictionaries;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Cleans the {@code translation} cell of an ECDICT row into Chinese terms. */
final class EcdictTranslation {
  private static final int MAX_LENGTH = 16;

  private static final Pattern LINES = Pattern.compile("(\\\\r)?\\\\n");
  private static final Pattern TAG = Pattern.compile("\\s*(?:([a-z]{1,6})\\.[ &]*)+");
  private static final Pattern BRACKETS =
      Pattern.compile("\\([^()]*\\)|（[^（）]*）|[(（][^()（）]*[)）]|\\[[^]]*]|<[^>]*>|〈[^〉]*〉|【[^】]*】");
  private static final Pattern UNCLOSED = Pattern.compile("[(（\\[].*|[《》“”\"]");
  private static final Pattern SENSES = Pattern.compile("[;；。]");
  private static final Pattern SEPARATORS = Pattern.compile("[,，:：]");
  private static final Pattern RARE_LABEL =
      Pattern.compile("[<〈\\[(（【](古|废|罕用?|诗|粗俗?|鄙|忌|禁忌)语?[>〉\\])）】]|[<〈][文书旧][>〉]");

  /** Stands for such a label while the other brackets are removed. */
  private static final String RARE_MARK = "\0";

  private static final Pattern ENGLISH_WORD = Pattern.compile("[a-z]{3}");
  private static final Pattern GRAMMAR_NOTE =
      Pattern.compile("的.{0,3}(过去式|分词|复数|比较级|最高级|第三人称|变形|变体|缩写|昵称|简称|异体)|^人名$|含义是|来源于|等于");
  private static final Pattern NAME_NOTE =
      Pattern.compile("\\[[人地]名]|人名；|[男女]子?名|姓氏|[(（\\[][^)）\\]]*(城市|首都|首府|港市|州名)");
  private static final Pattern ETYMOLOGY =
      Pattern.compile("(住所|地貌|职业|身份|绰号|取自|来源|源自|盖尔语|威尔士|苏格兰|爱尔兰|英格兰|父名|教名|昵称|[ A-Za-z]).*");
  private static final Pattern GAP = Pattern.compile("\\.{2,}|…+");
  private static final Pattern TERM = Pattern.compile("[\\p{IsHan}A-Za-z0-9·+#-]+");
  private static final Pattern ATTRIBUTIVE = Pattern.compile("(?<=.)(?<!目)的$");
  private static final Pattern ADVERBIAL = Pattern.compile("(?<=..)地$");

  private EcdictTranslation() {}

  /** The terms, those that come earlier in their line and in the cell weighing more. */
  static List<Gloss> parse(String cell) {
    List<Gloss> glosses = new ArrayList<>();
    int rank = 0;
    for (String line : LINES.split(cell)) {
      Matcher tag = TAG.matcher(line);
      boolean tagged = tag.lookingAt();
      boolean name = NAME_NOTE.matcher(line).find();
      // Lines marked [网络] were gathered from the web by machine, and are often wrong.
      double weight = (line.contains("[网络]") ? 0.2 : 1) / (1 + 0.2 * rank++);
      PartOfSpeech partOfSpeech =
          name ? PartOfSpeech.NAME : partOfSpeech(tagged ? tag.group(1) : "");
      String text = tagged ? line.substring(tag.end()) : line;
      text = RARE_LABEL.matcher(text).replaceAll(RARE_MARK);
      text = BRACKETS.matcher(BRACKETS.matcher(text).replaceAll("")).replaceAll("");
      int place = 0;
      for (String sense : SENSES.split(UNCLOSED.matcher(text).replaceAll(""))) {
        // A label holds for the rest of its sense.
        double usage = 1;
        for (String labelled : SEPARATORS.split(sense)) {
          usage = labelled.contains(RARE_MARK) ? Gloss.RARE : usage;
          String item = labelled.replace(RARE_MARK, "").strip();
          String term = line.contains("姓氏]") ? ETYMOLOGY.matcher(item).replaceFirst("") : item;
          if (!GRAMMAR_NOTE.matcher(term).find()
              && add(glosses, term.strip(), usage * weight / (1 + 0.4 * place), partOfSpeech)) {
            place++;
          }
        }
      }
    }
    return glosses;
  }

  /**
   * Whether an English word is stuck to the Chinese: an abbreviation's expansion ("mention提到"), or
   * what a machine left untranslated ("gilgai土壤"). Letters and acronyms, as in T恤, are no words.
   */
  static boolean isBroken(Gloss gloss) {
    return ENGLISH_WORD.matcher(gloss.text()).find();
  }

  private static boolean add(List<Gloss> glosses, String item, double weight, PartOfSpeech tag) {
    String[] pieces = GAP.split(item, -1);
    String term = pieces[0];
    for (String piece : pieces) {
      term = piece.length() >= term.length() ? piece : term;
    }
    term = ATTRIBUTIVE.matcher(term.replace(" ", "")).replaceFirst("");
    if (tag == PartOfSpeech.ADVERB) {
      term = ADVERBIAL.matcher(term).replaceFirst("");
    }
    if (tag == PartOfSpeech.VERB && term.length() > 2 && term.matches("使[^用].+")) {
      term = term.substring(1);
    }
    if (term.length() > MAX_LENGTH
        || !Characters.hasHan(term)
        || !TERM.matcher(term).matches()
        || (pieces.length > 1 && term.length() < 2)) {
      return false;
    }
    return glosses.add(new Gloss(term, pieces.length > 1 ? weight / 2 : weight, tag, Region.ANY));
  }

  private static PartOfSpeech partOfSpeech(String tag) {
    return switch (tag) {
      case "n", "pl", "abbr" -> PartOfSpeech.NOUN;
      case "v", "vt", "vi", "vbl" -> PartOfSpeech.VERB;
      case "a", "adj" -> PartOfSpeech.ADJECTIVE;
      case "ad", "adv" -> PartOfSpeech.ADVERB;
      case "num" -> PartOfSpeech.NUMBER;
      case "prep", "conj", "pron", "art", "aux", "int", "interj" -> PartOfSpeech.FUNCTION;
      default -> PartOfSpeech.UNKNOWN;
    };
  }
}
