package org.solrclir.internal.association;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.solrclir.internal.text.Characters;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;

/** Turns the translations that association finds into the rows of a lexicon file. */
public final class RegionalLexicon {
  /** The weights of a term's first few translations. They are low, since many are wrong. */
  private static final double[] WEIGHTS = {0.1, 0.03, 0.01};

  /** A row, and the word of another region or language that is linked to its Chinese. */
  public record Link(LexiconRow row, String other) {}

  private final DirectTranslation direct;
  private final AssociationMethod method;
  private final Variety chinese;

  /** A lexicon between English and one variety of Chinese. */
  public RegionalLexicon(DirectTranslation direct, AssociationMethod method, Variety chinese) {
    this.direct = direct;
    this.method = method;
    this.chinese = chinese;
  }

  /** Rows for English and Chinese terms, best first. */
  public List<LexiconRow> rows(Collection<String> terms) throws IOException {
    List<LexiconRow> rows = new ArrayList<>();
    for (Variety from : List.of(Variety.ENGLISH, chinese)) {
      Variety to = from == chinese ? Variety.ENGLISH : chinese;
      direct
          .candidates(writtenIn(from, terms), from, to)
          .forEach(
              (term, candidates) -> {
                List<Equivalent> ranked = method.rank(candidates);
                for (int i = 0; i < Math.min(ranked.size(), WEIGHTS.length); i++) {
                  Equivalent found = ranked.get(i);
                  rows.add(
                      from == chinese
                          ? row(term, found.text(), i, found)
                          : row(found.text(), term, i, found));
                }
              });
    }
    rows.sort(Comparator.comparingDouble(LexiconRow::weight).reversed());
    return rows;
  }

  /**
   * Links Chinese terms to their equivalents in another variety, through English. An English term
   * is first replaced by its best Chinese.
   */
  public List<Link> links(Collection<String> terms, Variety to) throws IOException {
    TransitiveTranslation transitive = new TransitiveTranslation(direct, method, true);
    Map<String, String> english = new LinkedHashMap<>();
    for (LexiconRow row : rows(terms)) {
      if (row.weight() == WEIGHTS[0]) {
        english.putIfAbsent(row.chinese(), row.english());
      }
    }
    List<Link> links = new ArrayList<>();
    transitive
        .translate(english.keySet(), chinese, to)
        .forEach(
            (term, ranked) -> {
              for (int i = 0; i < Math.min(ranked.size(), WEIGHTS.length); i++) {
                Equivalent found = ranked.get(i);
                String pivot = found.pivot().isEmpty() ? english.get(term) : found.pivot();
                links.add(new Link(row(term, pivot, i, found), found.text()));
              }
            });
    links.sort(Comparator.comparingDouble((Link link) -> link.row.weight()).reversed());
    return links;
  }

  /** Writes links as a lexicon file with a further column, named for the other variety. */
  public static void write(List<Link> links, Variety other, Appendable out) throws IOException {
    StringBuilder file = new StringBuilder();
    LexiconFile.write(links.stream().map(Link::row).toList(), file);
    Iterator<String> lines = file.toString().lines().iterator();
    out.append(lines.next()).append(' ').append(other.code()).append('\n');
    for (Link link : links) {
      out.append(lines.next()).append('\t').append(link.other).append('\n');
    }
  }

  private static List<String> writtenIn(Variety variety, Collection<String> terms) {
    return terms.stream().filter(term -> Characters.hasHan(term) == variety.isChinese()).toList();
  }

  private LexiconRow row(String inChinese, String inEnglish, int rank, Equivalent found) {
    Association seen = found.association();
    String evidence =
        String.format(
            Locale.ROOT,
            "association: together in %d of %d lines, chi-square/N %.3f, cosine %.3f",
            seen.together(),
            seen.termPages(),
            seen.chiSquare(),
            seen.cosine());
    return new LexiconRow(inChinese, inEnglish, WEIGHTS[rank], chinese.region(), evidence);
  }
}
