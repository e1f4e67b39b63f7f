package org.solrclir.internal.formats.glossary;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.LexiconTable;
import org.solrclir.internal.text.Rows;
import org.solrclir.text.InputException;

/** A table of any layout. It holds its first rows back, to find the header and the columns. */
final class GlossaryTable implements Table {
  private static final int MAX_TITLE_ROWS = 20;
  private static final int TERMS_VERSION = 1;
  private static final Pattern TERMS_HEADER =
      Pattern.compile("'?#\\s*clir-terms\\s+(\\d{1,9})\\b.*");
  private static final Pattern OMEGAT = Pattern.compile("#\\s*Glossary in tab-separated format.*");
  private static final Pattern RULE = Pattern.compile("[-:=\\s]{3,}");

  private final Entries entries;
  private final List<Rows.Row> head = new ArrayList<>();

  /** The lines in the head that have no separator. */
  private final Set<Long> lone = new LinkedHashSet<>();

  private boolean termTable;
  private boolean omegaT;
  private Rows.Row names;
  private Layout layout;

  GlossaryTable(Entries entries) {
    this.entries = entries;
  }

  static boolean isTermsHeader(Rows.Row row) {
    return TERMS_HEADER.matcher(String.join(" ", row.cells())).matches();
  }

  @Override
  public void visit(Rows.Row row, boolean separated) throws InputException {
    String text = String.join(" ", row.cells());
    Matcher terms = TERMS_HEADER.matcher(text);
    if (terms.matches()) {
      if (Integer.parseInt(terms.group(1)) > TERMS_VERSION) {
        throw new InputException(
            entries.source(),
            row.line(),
            "clir-terms version " + terms.group(1) + " needs a newer Solr CLIR");
      }
      termTable = true;
    } else if (isComment(row) || RULE.matcher(text).matches()) {
      omegaT |= OMEGAT.matcher(text).matches();
    } else if (layout != null) {
      read(row, separated);
    } else {
      head.add(row);
      if (!separated) {
        lone.add(row.line());
      }
      if (head.size() == Sample.ROWS) {
        end();
      }
    }
  }

  /** A header may call its column of row numbers "#". */
  private boolean isComment(Rows.Row row) {
    return LexiconTable.isComment(row)
        && !(layout == null && row.cell(0).equals("#") && Header.of(row).isPresent());
  }

  @Override
  public void visitMisquoted(Rows.Row row) throws InputException {
    entries.warn(row.line(), "quotation marks around part of a cell were dropped");
    visit(row, row.cells().size() > 1);
  }

  @Override
  public void end() throws InputException {
    if (layout != null) {
      return;
    }
    int header = findHeader();
    List<Rows.Row> body = head.subList(header + 1, head.size());
    List<Rows.Row> wide = body.stream().filter(row -> row.cells().size() > 1).toList();
    Sample sample = new Sample(wide.isEmpty() ? body : wide);
    if (header >= 0) {
      names = head.get(header);
      layout = Layout.of(Header.named(names), sample);
    } else if (termTable || omegaT) {
      layout = Layout.ofPairs(sample, true);
    } else {
      layout = Layout.of(sample);
      warnOfUnreadColumns(sample);
    }
    for (Rows.Row row :
        header >= 0 || termTable ? body : body.subList(countTitles(), body.size())) {
      read(row, !lone.contains(row.line()));
    }
  }

  /** The header's place among the first rows, or -1. Whatever is above it is a title. */
  private int findHeader() {
    int entry = -1;
    int unknown = -1;
    for (int i = 0; i < Math.min(MAX_TITLE_ROWS, head.size()); i++) {
      Rows.Row row = head.get(i);
      boolean afterGap = i > 0 && row.line() > head.get(i - 1).line() + 1;
      if (Header.of(row).isPresent() && (entry < 0 || (afterGap && !Sample.hasPair(row)))) {
        if (entry >= 0) {
          entries.warn(
              head.get(entry).line(),
              "the rows above line " + row.line() + " were read as a title");
        }
        return i;
      }
      if (entry < 0 && isEntry(row)) {
        entry = i;
      } else if (entry < 0
          && isWordsInOneLanguage(row)
          && (unknown < 0 || row.cells().size() > head.get(unknown).cells().size() || afterGap)) {
        unknown = i;
      }
    }
    if (unknown >= 0 && head.stream().anyMatch(GlossaryTable::isEntry) && !termTable && !omegaT) {
      for (Rows.Row row : head.subList(0, unknown + 1)) {
        entries.warn(row.line(), row.cells() + " was read as a title or a header");
      }
      return unknown;
    }
    return -1;
  }

  private static boolean isEntry(Rows.Row row) {
    return Sample.hasPair(row) || new Sample(List.of(row)).isLexiconFile();
  }

  private static boolean isWordsInOneLanguage(Rows.Row row) {
    return !row.cell(1).isEmpty()
        && !row.cell(0).equalsIgnoreCase(row.cell(1))
        && row.cells().stream().noneMatch(Sample::isValue);
  }

  /** Chinese alone, right above the first entry, may be an entry that lacks its English. */
  private int countTitles() {
    int titles = 0;
    while (titles < head.size() && lone.contains(head.get(titles).line())) {
      titles++;
    }
    List<Rows.Row> chinese =
        head.subList(0, titles).stream().filter(row -> Characters.hasHan(row.cell(0))).toList();
    boolean mayBeEntry =
        !chinese.isEmpty()
            && layout.firstChinese() == 0
            && (titles == head.size() || head.get(titles).line() == chinese.get(0).line() + 1);
    return mayBeEntry ? head.indexOf(chinese.get(0)) : titles;
  }

  private void warnOfUnreadColumns(Sample sample) {
    List<Integer> unread =
        sample
            .columns()
            .filter(i -> !layout.reads(i) && !sample.isEmpty(i))
            .mapToObj(i -> i + 1)
            .toList();
    if (!unread.isEmpty() && !sample.isTermTable()) {
      entries.warn(
          sample.rows().get(0).line(),
          "Chinese was read from column "
              + (layout.firstChinese() + 1)
              + " and English from column "
              + (layout.english().get(0) + 1)
              + ", and columns "
              + unread
              + " were taken for notes; a header can name others");
    }
  }

  private void read(Rows.Row row, boolean separated) throws InputException {
    if (names != null && row.cells().equals(names.cells())) {
      return;
    }
    if (names != null && row.cells().size() > names.cells().size()) {
      entries.warn(
          row.line(),
          "the row has more cells than the header; quote a term that has a separator in it");
    }
    boolean hasTerm = names != null || !row.cell(0).isEmpty() || row.cells().size() == 1;
    boolean lonePermitted = layout.firstChinese() > 0 && !Characters.hasHan(row.cell(0));
    new TableRow(row, layout, entries)
        .read(
            layout.mixed()
                || (hasTerm
                    && (separated || lonePermitted)
                    && row.cell(layout.weight()).isEmpty()));
  }
}
