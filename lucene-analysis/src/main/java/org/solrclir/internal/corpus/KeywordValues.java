package org.solrclir.internal.corpus;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;
import org.solrclir.corpus.SearchField;

/**
 * Finds a translation among the values of a keyword field. No analyzer folds their letter case, and
 * a dictionary cannot know whether they say "black", "Black" or "BLACK".
 */
public final class KeywordValues {
  /** The most spellings of one text that are used. */
  private static final int MAX_SPELLINGS = 16;

  private KeywordValues() {}

  /** Whether a field holds whole values, as they were written. */
  public static boolean isKeyword(SearchField field) {
    return field.analyzer() instanceof KeywordAnalyzer;
  }

  /** The text itself, and then the field's values that differ from it only in letter case. */
  public static List<Term> spellings(IndexReader reader, String field, String text) {
    Set<String> spellings = new LinkedHashSet<>(List.of(text));
    try {
      Terms values = MultiTerms.getTerms(reader, field);
      if (values != null) {
        spellings.addAll(inAnyCase(values.iterator(), text));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return spellings.stream().limit(MAX_SPELLINGS).map(value -> new Term(field, value)).toList();
  }

  /** Spells the text letter by letter, keeping the prefixes that some value has. */
  private static List<String> inAnyCase(TermsEnum values, String text) throws IOException {
    List<String> prefixes = List.of("");
    int[] letters = text.codePoints().toArray();
    for (int i = 0; i < letters.length && !prefixes.isEmpty(); i++) {
      List<String> longer = new ArrayList<>();
      for (String prefix : prefixes) {
        for (int letter : cases(letters[i])) {
          String next = prefix + Character.toString(letter);
          BytesRef bytes = new BytesRef(next);
          if (i == letters.length - 1 ? values.seekExact(bytes) : hasPrefix(values, bytes)) {
            longer.add(next);
          }
        }
      }
      prefixes = longer;
    }
    return prefixes;
  }

  private static int[] cases(int letter) {
    return IntStream.of(letter, Character.toLowerCase(letter), Character.toUpperCase(letter))
        .distinct()
        .toArray();
  }

  private static boolean hasPrefix(TermsEnum values, BytesRef prefix) throws IOException {
    return values.seekCeil(prefix) != TermsEnum.SeekStatus.END
        && StringHelper.startsWith(values.term(), prefix);
  }
}
