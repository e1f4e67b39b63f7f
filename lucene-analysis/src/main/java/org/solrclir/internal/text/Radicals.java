package org.solrclir.internal.text;

/**
 * The radicals that text from a PDF has in place of the characters that look the same. Unicode
 * normalisation converts the Kangxi radicals, but not these, of the supplement. Version 2 of the
 * tokenizer indexes the characters, so a change to the table needs a new version.
 */
public final class Radicals {
  /** Each radical, followed by its character. */
  private static final String PAIRS =
      "⺁厂⺎兀⺒巳⺓幺⺝月⺠民⺩王⺶羊⺼月⻁虎⻄西⻅见⻆角⻉贝⻊足⻋车⻑長⻓长⻔门⻗雨⻘青⻙韦⻚页⻛风⻜飞⻝食⻡首⻢马⻣骨⻤鬼⻥鱼⻦鸟⻧卤⻨麦⻩黄⻪黾⻫斉⻬齐⻭歯⻮齿⻯竜⻰龙⻱龜⻲亀";

  private Radicals() {}

  /** The character that a radical stands for; any other is unchanged. */
  public static int character(int codePoint) {
    int at = codePoint >= 0x2E80 && codePoint <= 0x2EFF ? PAIRS.indexOf(codePoint) : -1;
    return at < 0 ? codePoint : PAIRS.charAt(at + 1);
  }
}
