package org.solrclir.internal.alignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.solrclir.internal.alignment.Bitext.Line;
import org.solrclir.internal.alignment.Wording.Kind;
import org.solrclir.internal.alignment.Wording.Span;

/**
 * Which words of one sentence pair translate which.
 *
 * <p>Links are taken strongest first, as in competitive linking (Melamed 2000), but a free word may
 * also join the block of its neighbour. So a block pairs a name that was cut into characters with
 * its English word, or a Chinese word with the two that English needs.
 */
final class Alignment {
  /** How strongly like positions attract, which decides between two uses of one word. */
  private static final double DIAGONAL_PULL = 1;

  /** A word joins a block if its link has this share of the strength of the block's first. */
  private static final double JOINING_SHARE = 0.2;

  /** How much stronger a link is if the words before or after its two are linked too. */
  private static final double RUN_BOOST = 1.5;

  private static final int FREE = -1;

  /** Two runs of words that translate each other. */
  record Block(Span chinese, Span english) {
    Block with(Block other) {
      return new Block(chinese.with(other.chinese), english.with(other.english));
    }
  }

  private record Link(int chinese, int english, double strength) {
    Block block() {
      return new Block(new Span(chinese, chinese), new Span(english, english));
    }
  }

  /** The number of each word's block, or {@link #FREE}. */
  private final int[] ofChinese;

  private final int[] ofEnglish;
  private final Line line;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Link> firstLinks = new ArrayList<>();

  Alignment(Line line, WordModel model, Bitext bitext) {
    this.line = line;
    ofChinese = new int[line.chinese().size()];
    ofEnglish = new int[line.english().size()];
    Arrays.fill(ofChinese, FREE);
    Arrays.fill(ofEnglish, FREE);
    List<Link> links = links(model);
    // A word may come to stand beside a block only after its link has had its turn.
    for (int round = 0; round < 2; round++) {
      links.forEach(this::take);
    }
    for (int number = 0; number < blocks.size(); number++) {
      completeEnglish(number, bitext);
    }
  }

  /**
   * Adds the free English words beside a block that translate a part of its Chinese. Training links
   * 绿茶 to "green" alone, since "tea" has a likelier partner in other sentences.
   */
  private void completeEnglish(int number, Bitext bitext) {
    Set<String> glosses = bitext.glossesOfParts(line.chinese().key(blocks.get(number).chinese, ""));
    for (int step : new int[] {1, -1}) {
      Span span = blocks.get(number).english;
      for (int j = step + (step > 0 ? span.last() : span.first());
          j >= 0
              && j < ofEnglish.length
              && ofEnglish[j] == FREE
              && glosses.contains(line.english().get(j).key())
              && isBeside(line.english(), span, j);
          j += step) {
        span = span.with(new Span(j, j));
        ofEnglish[j] = number;
      }
      blocks.set(number, new Block(blocks.get(number).chinese, span));
    }
  }

  private List<Link> links(WordModel model) {
    List<Link> links = new ArrayList<>();
    int[] columns = line.english().aligned();
    for (int i : line.chinese().aligned()) {
      Map<String, Double> strengths = model.of(line.chinese().get(i).key());
      for (int j : columns) {
        Double strength = strengths.get(line.english().get(j).key());
        if (strength != null) {
          links.add(new Link(i, j, strength));
        }
      }
    }
    List<Link> placed = new ArrayList<>();
    boolean[][] linked = new boolean[ofChinese.length + 2][ofEnglish.length + 2];
    links.forEach(link -> linked[link.chinese + 1][link.english + 1] = true);
    for (Link link : links) {
      int i = link.chinese;
      int j = link.english;
      double apart = Math.abs((i + 0.5) / ofChinese.length - (j + 0.5) / ofEnglish.length);
      boolean inRun = linked[i][j] || linked[i + 2][j + 2];
      placed.add(
          new Link(
              i, j, link.strength * Math.exp(-DIAGONAL_PULL * apart) * (inRun ? RUN_BOOST : 1)));
    }
    placed.sort(Comparator.comparingDouble(Link::strength).reversed());
    return placed;
  }

  private void take(Link link) {
    int row = ofChinese[link.chinese];
    int column = ofEnglish[link.english];
    int number = Math.max(row, column);
    if (number == FREE) {
      number = blocks.size();
      blocks.add(link.block());
      firstLinks.add(link);
    } else if (Math.min(row, column) == FREE && canJoin(link, number)) {
      blocks.set(number, blocks.get(number).with(link.block()));
    } else {
      return;
    }
    Block block = blocks.get(number);
    Arrays.fill(ofChinese, block.chinese.first(), block.chinese.last() + 1, number);
    Arrays.fill(ofEnglish, block.english.first(), block.english.last() + 1, number);
  }

  private boolean canJoin(Link link, int number) {
    Block block = blocks.get(number);
    return link.strength >= JOINING_SHARE * firstLinks.get(number).strength
        && (ofChinese[link.chinese] == FREE
            ? isBeside(line.chinese(), block.chinese, link.chinese)
            : isBeside(line.english(), block.english, link.english));
  }

  /** Whether a word makes a term with a span, with one function word at most between them. */
  private static boolean isBeside(Wording words, Span span, int word) {
    Span grown = span.with(new Span(word, word));
    int between = grown.size() - span.size() - 1;
    int next = word < span.first() ? word + 1 : word - 1;
    return words.isTerm(grown)
        && (between == 0 || between == 1 && words.get(next).kind() == Kind.FUNCTION);
  }

  /** The blocks, in the order of the Chinese. */
  List<Block> blocks() {
    return blocks.stream().sorted(Comparator.comparingInt(block -> block.chinese.first())).toList();
  }

  /** The runs of Chinese content words that are in no block. */
  List<Span> chineseGaps() {
    return gaps(line.chinese(), ofChinese);
  }

  List<Span> englishGaps() {
    return gaps(line.english(), ofEnglish);
  }

  private static List<Span> gaps(Wording words, int[] numbers) {
    List<Span> gaps = new ArrayList<>();
    for (int i = 0; i < numbers.length; i++) {
      if (numbers[i] == FREE && words.get(i).kind() == Kind.CONTENT) {
        Span word = new Span(i, i);
        int last = gaps.size() - 1;
        if (last >= 0 && isBeside(words, gaps.get(last), i) && numbers[i - 1] == FREE) {
          gaps.set(last, gaps.get(last).with(word));
        } else {
          gaps.add(word);
        }
      }
    }
    return gaps;
  }

  /**
   * Whether two gaps have the same block before them and the same after, or the sentences' ends.
   */
  boolean isEnclosed(Block gaps) {
    return neighbour(line.chinese(), ofChinese, gaps.chinese.first(), -1)
            == neighbour(line.english(), ofEnglish, gaps.english.first(), -1)
        && neighbour(line.chinese(), ofChinese, gaps.chinese.last(), 1)
            == neighbour(line.english(), ofEnglish, gaps.english.last(), 1);
  }

  /** The number of the next aligned word's block, or a number of its own if that word is free. */
  private int neighbour(Wording words, int[] numbers, int from, int step) {
    for (int i = from + step; i >= 0 && i < numbers.length; i += step) {
      if (words.get(i).kind() != Kind.FUNCTION) {
        return numbers[i] == FREE && numbers == ofChinese ? FREE - 1 : numbers[i];
      }
    }
    return blocks.size();
  }
}
