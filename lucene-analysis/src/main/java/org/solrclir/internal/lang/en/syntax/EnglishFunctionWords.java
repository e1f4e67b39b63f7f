package org.solrclir.internal.lang.en.syntax;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.solrclir.internal.syntax.Tag;

/** The closed classes of English, with the other tags that their members can have. */
final class EnglishFunctionWords {
  private static final Map<String, Set<Tag>> TAGS = new HashMap<>();

  static {
    add(
        Tag.DET,
        "a an the every no each this that these those some any all both either neither another which what whatever half");
    add(
        Tag.PRON,
        "i me my mine myself you your yours yourself he him his himself she her hers herself it its itself we us our ours ourselves they them their theirs themselves who whom whose whoever which what whatever this that these those there someone somebody something anyone anybody anything everyone everybody everything nobody nothing none");
    add(
        Tag.AUX,
        "be am is are was were been being 's 're 'm have has had having 've do does did will wo 'll would 'd can ca could may might must shall should");
    add(
        Tag.ADP,
        "about above across after against along alongside amid among amongst around as at before behind below beneath beside besides between beyond by despite down during except for from in inside into like near of off on onto out outside over past per since than through throughout to toward towards under unlike until up upon versus via with within without");
    add(
        Tag.SCONJ,
        "that if whether because although though while whilst whereas unless since as after before until once than of for by in on with without about from");
    add(Tag.CCONJ, "and or but nor & both either neither yet");
    add(Tag.PART, "to not n't 's");
    add(
        Tag.ADV,
        "about above around as before behind below down inside off out outside over up once though yet there all no since when where why how");
    add(Tag.VERB, "have has had having do does did like");
    add(Tag.NOUN, "will can mine half past inside outside");
    add(Tag.ADJ, "past near outside");
    add(Tag.PROPN, "may us");
  }

  private EnglishFunctionWords() {}

  private static void add(Tag tag, String words) {
    for (String word : words.split(" ")) {
      TAGS.computeIfAbsent(word, key -> EnumSet.noneOf(Tag.class)).add(tag);
    }
  }

  /** The tags that a function word can have, or none for any other word. */
  static Set<Tag> tags(String word) {
    return TAGS.getOrDefault(word, Set.of());
  }
}
