package org.solrclir.internal.formats;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.Rows;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

/** Takes sentence pairs from rows of two cells in either order, or from columns that are named. */
final class PairRows implements Rows.Visitor {
  private static final Pattern ENGLISH =
      Pattern.compile("(?i)(english|英文|英语|英語)([ _(（].{0,12})?|eng?([-_]\\w{2,8})?");
  private static final Pattern CHINESE =
      Pattern.compile(
          "(?i)((simplified|traditional) )?(chinese|(简体|繁體|繁体)?中文|汉语|漢語)([ _(（].{0,14})?|zho?([-_]\\w{2,8}){0,2}");
  private static final Pattern SOURCE = Pattern.compile("(?i)source([ _]text)?|src|原文");
  private static final Pattern TARGET =
      Pattern.compile("(?i)target([ _]text)?|tgt|translation|译文|譯文");

  private final String source;
  private final Consumer<SentencePair> pairs;
  private boolean started;
  private int[] named;
  private Region region = Region.ANY;

  PairRows(String source, Consumer<SentencePair> pairs) {
    this.source = source;
    this.pairs = pairs;
  }

  @Override
  public void visit(Rows.Row row) throws InputException {
    if (!started && (readHeader(row, ENGLISH, CHINESE) || readHeader(row, SOURCE, TARGET))) {
      started = true;
      return;
    }
    List<String> texts =
        named != null
            ? List.of(row.cell(named[0]), row.cell(named[1]))
            : row.cells().stream()
                .filter(cell -> cell.codePoints().anyMatch(Character::isLetter))
                .toList();
    if (texts.size() > 2) {
      throw new InputException(
          source,
          row.line(),
          "more than two columns of text need a header that names english and chinese");
    }
    // A text alone is a title, or is not translated yet.
    if (texts.size() == 2) {
      int chinese = hanShare(texts.get(0)) > hanShare(texts.get(1)) ? 0 : 1;
      started |= Characters.hasHan(texts.get(chinese));
      pairs.accept(new SentencePair(texts.get(1 - chinese), texts.get(chinese), region));
    }
  }

  private boolean readHeader(Rows.Row row, Pattern first, Pattern second) {
    int[] columns = {column(row, first), column(row, second)};
    if (columns[0] < 0 || columns[1] < 0) {
      return false;
    }
    named = columns;
    region = LanguageTags.region(row.cell(columns[1]));
    return true;
  }

  private static int column(Rows.Row row, Pattern name) {
    return row.cells().stream().map(name.asMatchPredicate()::test).toList().indexOf(true);
  }

  private static double hanShare(String text) {
    return text.codePoints().filter(Characters::isHan).count() / (text.length() + 1.0);
  }
}
