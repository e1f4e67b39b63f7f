package org.solrclir.internal.alignment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.solrclir.internal.alignment.Bitext.Line;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** Turns counted pairs into rows, with their usual spelling, a region and an example. */
final class LearnedRows {
  /** The share of a pair's sentences that makes it one region's. */
  private static final double REGIONAL = 0.75;

  private static final int MAX_EXAMPLE_LENGTH = 200;

  private final CompiledLexicon lexicon = CompiledLexicon.bundled();
  private final Set<Integer> simplified = new HashSet<>(lexicon.folding().mappings().values());
  private final Map<Line, Region> regions = new IdentityHashMap<>();
  private final Region usualRegion;
  private final List<LexiconRow> rows = new ArrayList<>();

  LearnedRows(List<Line> lines) {
    lines.forEach(line -> regions.put(line, region(line.pair())));
    usualRegion =
        prevailing(lines.stream().map(regions::get).filter(r -> r != Region.ANY).toList());
  }

  void add(PhraseTable.Entry entry) {
    List<Phrases.Phrase> seen = entry.sightings();
    List<Line> examples = seen.stream().map(Phrases.Phrase::line).toList();
    String chineseTerm =
        commonest(seen.stream().map(one -> one.line().chinese().spelling(one.chinese())).toList());
    String englishTerm =
        englishTerm(
            seen.get(0).englishKey(),
            seen.stream().map(one -> one.line().english().spelling(one.english())).toList());
    if (Math.max(chineseTerm.length(), englishTerm.length()) > LexiconRow.MAX_TERM_LENGTH) {
      return;
    }
    SentencePair shortest =
        Collections.min(examples, Comparator.comparingInt(line -> line.english().size())).pair();
    String evidence =
        String.format(
            Locale.ROOT,
            "%d of %d: %s = %s",
            entry.count(),
            entry.uses(),
            shorten(shortest.chinese()),
            shorten(shortest.english()));
    Region region =
        prevailing(
            examples.stream()
                .map(regions::get)
                .map(r -> r == Region.ANY ? usualRegion : r)
                .toList());
    rows.add(new LexiconRow(chineseTerm, englishTerm, entry.weight(), region, evidence));
  }

  List<LexiconRow> heaviestFirst() {
    return rows.stream()
        .sorted(
            Comparator.comparingDouble(LexiconRow::weight)
                .reversed()
                .thenComparing(LexiconRow::chinese)
                .thenComparing(LexiconRow::english))
        .toList();
  }

  /** The uninflected form where the text has it, and in lower case unless it is a name. */
  private String englishTerm(String plain, List<String> spellings) {
    if (spellings.contains(plain)) {
      return plain;
    }
    String usual = commonest(spellings);
    String lower = usual.toLowerCase(Locale.ROOT);
    boolean opensSentence = usual.regionMatches(1, lower, 1, usual.length() - 1);
    return opensSentence && lexicon.has(Language.ENGLISH, lower) ? lower : usual;
  }

  private Region region(SentencePair pair) {
    if (pair.region() != Region.ANY) {
      return pair.region();
    }
    if (pair.chinese().codePoints().anyMatch(lexicon.folding()::isTraditional)) {
      return Region.TW;
    }
    return pair.chinese().codePoints().anyMatch(simplified::contains) ? Region.CN : Region.ANY;
  }

  private static Region prevailing(List<Region> votes) {
    Region first = votes.isEmpty() ? Region.ANY : commonest(votes);
    return Collections.frequency(votes, first) >= REGIONAL * votes.size() ? first : Region.ANY;
  }

  private static <T> T commonest(List<T> values) {
    Map<T, Integer> counts = new LinkedHashMap<>();
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  private static String shorten(String text) {
    if (text.length() <= MAX_EXAMPLE_LENGTH) {
      return text;
    }
    return text.substring(0, text.offsetByCodePoints(MAX_EXAMPLE_LENGTH + 1, -1)) + "…";
  }
}
