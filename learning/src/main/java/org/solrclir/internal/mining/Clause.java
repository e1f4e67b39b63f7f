package org.solrclir.internal.mining;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.PartOfSpeech;

/** The Chinese of a sighting, and what its words alone say about where a term starts or ends. */
final class Clause {
  /** A stretch of the clause that touches the English. */
  record Span(int start, int end) {}

  /** Function words, and verbs that introduce a term: they stand beside terms, seldom in them. */
  private static final Set<String> STOP_WORDS =
      setOf(
          """
          的 了 是 为 和 与 或 及 在 将 把 被 由 从 于 以 即 叫 称 个 种 其 该 此 这 那 而 则 就 都 也 如 用 到 之 但 做 些 来 跟
          称为 称作 称做 称之为 叫做 叫作 名为 简称 又称 也称 统称 所谓 就是 作为 成为 视为 一个 一种 一些 一组 一类 这个 这种
          这些 每个 使用 采用 利用 通过 透过 进行 包括 包含 例如 比如 以及 或者 可以 需要 具有 提供 介绍 讨论 了解 提出 属于""");

  /** Function words that also occur inside terms, as in 有向图, 对偶 and 等价类. */
  private static final Set<String> WEAK_STOP_WORDS = setOf("有 对 等 并 中 作 成 会");

  private static final double AT_PUNCTUATION = 2;
  private static final double AT_SPACE = 3;
  private static final double IN_QUOTES = 6;
  private static final double BESIDE_OUTSIDER = 2;
  private static final double BESIDE_FUNCTION_WORD = 1.3;
  private static final double BESIDE_VERB = 0.6;
  private static final double OUTSIDER_AT_EDGE = -3;
  private static final double FUNCTION_WORD_AT_EDGE = -1;
  private static final double OUTSIDER_WITHIN = -1.5;
  private static final double SPACE_WITHIN = -2;

  /** What a cut through a word costs: a share of the segmentation's loss, up to a limit. */
  private static final double BROKEN_WORD = -0.4;

  private static final double MAX_LOSS = 10;

  private final Sighting sighting;
  private final WordList words;
  private final String folded;
  private final Segmentation segmentation;

  Clause(Sighting sighting, CompiledLexicon lexicon) {
    this.sighting = sighting;
    words = lexicon.words();
    char[] chars = sighting.context().toCharArray();
    for (int i = 0; i < chars.length; i++) {
      int fold = lexicon.folding().fold(chars[i]);
      chars[i] = Character.isBmpCodePoint(fold) ? (char) fold : chars[i];
    }
    folded = new String(chars);
    segmentation = new Segmentation(folded, words);
  }

  private static Set<String> setOf(String list) {
    return Set.of(list.split("\\s+"));
  }

  Sighting sighting() {
    return sighting;
  }

  /** The clause in folded characters, position for position. */
  String folded() {
    return folded;
  }

  String folded(Span span) {
    return folded.substring(span.start(), span.end());
  }

  String written(Span span) {
    return sighting.context().substring(span.start(), span.end());
  }

  /** The stretches that could be the term, shortest first. */
  List<Span> spans() {
    List<Span> spans = new ArrayList<>();
    int length = folded.length();
    for (int size = isEnclosed() ? length : 1; size <= length; size++) {
      int far = sighting.chineseFirst() ? length - size : size - 1;
      if (Character.isLetterOrDigit(folded.charAt(far))
          && !segmentation.splitsLatin(sighting.chineseFirst() ? far : size)) {
        spans.add(sighting.chineseFirst() ? new Span(far, length) : new Span(0, size));
      }
    }
    return spans;
  }

  /** Whether the Chinese fills a bracket, which leaves no boundary to find. */
  private boolean isEnclosed() {
    return sighting.pattern().endsWith("F)") && sighting.pattern().contains("(");
  }

  /** The words of a span, cut from its free end. */
  List<Span> words(Span span) {
    List<Span> cut = new ArrayList<>();
    if (sighting.chineseFirst()) {
      for (int i = span.start(); i < span.end(); i = segmentation.endOfWordAfter(i)) {
        cut.add(new Span(i, segmentation.endOfWordAfter(i)));
      }
    } else {
      for (int i = span.end(); i > span.start(); i = segmentation.startOfWordBefore(i)) {
        cut.add(new Span(segmentation.startOfWordBefore(i), i));
      }
    }
    return cut;
  }

  /** The word just beyond the span's free end; empty at the end of the clause. */
  String neighbour(Span span) {
    if (sighting.chineseFirst()) {
      return folded.substring(segmentation.startOfWordBefore(span.start()), span.start());
    }
    return span.end() == folded.length()
        ? ""
        : folded.substring(span.end(), segmentation.endOfWordAfter(span.end()));
  }

  /** The log-odds, up to a constant, that a term is cut off where the span is. */
  double boundary(Span span) {
    int cut = sighting.chineseFirst() ? span.start() : span.end();
    return BROKEN_WORD * Math.min(MAX_LOSS, segmentation.loss(cut)) + outside(span);
  }

  private double outside(Span span) {
    String neighbour = neighbour(span);
    if (neighbour.isEmpty()) {
      return sighting.pattern().startsWith("F\"") ? IN_QUOTES : AT_PUNCTUATION;
    }
    if (neighbour.equals(" ")) {
      return isSpaceBetweenChinese(sighting.chineseFirst() ? span.start() - 1 : span.end())
          ? AT_SPACE
          : BESIDE_FUNCTION_WORD;
    }
    if (STOP_WORDS.contains(neighbour)) {
      return BESIDE_OUTSIDER;
    }
    if (WEAK_STOP_WORDS.contains(neighbour)) {
      return BESIDE_FUNCTION_WORD;
    }
    if (!Character.isLetterOrDigit(neighbour.charAt(0))) {
      return OUTSIDER_AT_EDGE;
    }
    return switch (tag(neighbour)) {
      case FUNCTION, ADVERB, NUMBER -> neighbour.length() > 1 ? BESIDE_FUNCTION_WORD : 0;
      case VERB -> BESIDE_VERB;
      default -> 0;
    };
  }

  /** The penalty, zero or less, for a word that is unlikely to be part of a term. */
  double penalty(Span word, boolean atEdge) {
    String text = folded(word);
    if (text.equals(" ")) {
      return isSpaceBetweenChinese(word.start()) ? SPACE_WITHIN : 0;
    }
    if (STOP_WORDS.contains(text)) {
      return atEdge ? OUTSIDER_AT_EDGE : OUTSIDER_WITHIN;
    }
    return tag(text) == PartOfSpeech.FUNCTION ? FUNCTION_WORD_AT_EDGE * (atEdge ? 1 : 0.5) : 0;
  }

  /** A space between Chinese characters marks a boundary: it often remains from bold type. */
  private boolean isSpaceBetweenChinese(int position) {
    return position > 0
        && position + 1 < folded.length()
        && Characters.isHan(folded.charAt(position - 1))
        && Characters.isHan(folded.charAt(position + 1));
  }

  private PartOfSpeech tag(String word) {
    return words.find(word).map(WordList.Word::tag).orElse(PartOfSpeech.UNKNOWN);
  }
}
