package org.solrclir.cli.internal.eval;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.internal.text.Rows;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

/**
 * The one-word names of a file that gives each in Chinese and in Latin letters.
 *
 * @param passedOver the number of other rows
 */
public record NameList(List<Name> names, long passedOver) {
  private static final int MAX_NAMES = 1_000_000;
  private static final int MAX_LENGTH = 100;
  private static final Pattern ONE_WORD = Pattern.compile("[\\p{IsLatin}\\p{M}]+");
  private static final Pattern HEADER = Pattern.compile("(?i)english|en|latin|names?");

  /** A name in both scripts. */
  public record Name(String chinese, String latin) {

    /** Whether the lexicon has this pair, with or without a last character such as 省. */
    boolean isPairedIn(LayeredLexicon lexicon) {
      return Stream.of(chinese, chinese.substring(0, chinese.length() - 1))
          .flatMap(term -> lexicon.senses(Language.CHINESE, term, Region.ANY).stream())
          .anyMatch(sense -> EnglishWords.of(Characters.unaccented(sense.text())).contains(key()));
    }

    /** Whether the lexicon has the Latin name at all, however Chinese writes it there. */
    boolean isKnownTo(LayeredLexicon lexicon) {
      return isPairedIn(lexicon)
          || Stream.of(key(), lexicon.key(latin))
              .anyMatch(word -> lexicon.compiled().has(Language.ENGLISH, word));
    }

    private String key() {
      return Characters.unaccented(latin);
    }
  }

  /** Reads the rows whose first two cells, in either order, are such a name. */
  public static NameList read(Path file) throws IOException {
    List<Name> names = new ArrayList<>();
    long[] rows = {0};
    try (BufferedReader in = CompiledLexicon.bundled().decoder().open(file)) {
      new Rows(in, file.toString())
          .forEach(
              row -> {
                rows[0]++;
                List<String> cells = List.of(row.cell(0), row.cell(1));
                Optional<String> chinese = cells.stream().filter(Characters::hasHan).findFirst();
                Optional<String> latin =
                    cells.stream().filter(ONE_WORD.asMatchPredicate()).findFirst();
                if (chinese.isPresent()
                    && latin.isPresent()
                    && !(names.isEmpty() && HEADER.matcher(latin.get()).matches())) {
                  if (names.size() == MAX_NAMES
                      || cells.stream().anyMatch(cell -> cell.length() > MAX_LENGTH)) {
                    throw new InputException(
                        file.toString(),
                        row.line(),
                        "the limit is " + MAX_NAMES + " names of " + MAX_LENGTH + " characters");
                  }
                  names.add(new Name(chinese.get(), latin.get()));
                }
              });
    }
    if (names.isEmpty()) {
      throw new InputException(
          file.toString(), "no row has a name in Chinese and as one word in Latin letters");
    }
    return new NameList(names, rows[0] - names.size());
  }

  /** At most this many names, chosen at random, no two of them spelled alike. */
  public List<Name> sample(int size, long seed) {
    List<Name> shuffled = new ArrayList<>(names);
    Collections.shuffle(shuffled, new Random(seed));
    Set<String> taken = new HashSet<>();
    return shuffled.stream().filter(name -> taken.add(name.key())).limit(size).toList();
  }
}
