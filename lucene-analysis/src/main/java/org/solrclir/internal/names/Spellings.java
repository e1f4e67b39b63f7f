package org.solrclir.internal.names;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The ways of writing one name in Simplified characters. They are too many to list, so a beam
 * search over its letters finds the likeliest, and can be held to starts that an index has.
 */
public final class Spellings {
  /** A longer word has no spellings. */
  static final int MAX_LETTERS = 24;

  static final Spellings NONE = new Spellings(0, new Tally(), (start, end) -> List.of());

  /** A path this much less likely than the best one to the same letter is not followed. */
  private static final double BEAM = 1e-4;

  /** The probability that a name ends, after a character of which nothing is known. */
  private static final double END = 0.2;

  /** The characters for each span of the letters. */
  @FunctionalInterface
  interface Glyphs {
    List<Glyph> of(int start, int end);
  }

  private record Path(String text, double probability, Tally followers) {
    static final Comparator<Path> BEST_FIRST =
        Comparator.comparingDouble((Path path) -> -path.probability).thenComparing(Path::text);

    Path plus(Path other) {
      return new Path(text, probability + other.probability, followers);
    }
  }

  /** The paths that have used up the same letters. */
  private static final class Beam {
    private final Map<String, Path> paths = new HashMap<>();
    private double least;

    void add(Path path) {
      paths.merge(path.text, path, Path::plus);
      least = Math.max(least, BEAM * path.probability);
    }

    List<Path> best(int width) {
      return paths.values().stream()
          .filter(path -> path.probability >= least)
          .sorted(Path.BEST_FIRST)
          .limit(width)
          .toList();
    }
  }

  private final int letters;
  private final Tally firsts;
  private final Glyphs glyphs;

  Spellings(int letters, Tally firsts, Glyphs glyphs) {
    this.letters = letters;
    this.firsts = firsts;
    this.glyphs = glyphs;
  }

  /** At most so many spellings, likeliest first. */
  public List<String> best(int most) {
    return best(most, List.of(""));
  }

  /** The same among those that begin with one of the starts, which must be equally long. */
  public List<String> best(int most, Collection<String> starts) {
    if (letters == 0 || letters > MAX_LETTERS || starts.isEmpty()) {
      return List.of();
    }
    int held = starts.iterator().next().length();
    Set<String> allowed = new HashSet<>();
    for (String start : starts) {
      for (int length = 1; length <= held; length++) {
        allowed.add(start.substring(0, length));
      }
    }
    List<Beam> beams = new ArrayList<>();
    while (beams.size() <= letters) {
      beams.add(new Beam());
    }
    beams.get(0).add(new Path("", 1, firsts));
    for (int at = 0; at < letters; at++) {
      List<Path> paths = beams.get(at).best(most);
      for (int end = at + 1; end <= Math.min(letters, at + Syllable.MAX_LETTERS); end++) {
        for (Glyph glyph : glyphs.of(at, end)) {
          for (Path path : paths) {
            if (path.probability * glyph.emission() <= beams.get(end).least) {
              break;
            }
            if (path.text.length() >= held || allowed.contains(path.text + glyph.han())) {
              extend(path, glyph, end == letters, beams.get(end));
            }
          }
        }
      }
    }
    return beams.get(letters).best(most).stream()
        .map(Path::text)
        .filter(text -> text.length() >= held)
        .toList();
  }

  private static void extend(Path path, Glyph glyph, boolean last, Beam beam) {
    double probability =
        path.probability
            * glyph.emission()
            * path.followers.probability(glyph.han(), glyph.prior())
            * (last ? glyph.followers().probability(NameChain.END, END) : 1);
    if (probability > beam.least) {
      beam.add(new Path(path.text + glyph.han(), probability, glyph.followers()));
    }
  }
}
