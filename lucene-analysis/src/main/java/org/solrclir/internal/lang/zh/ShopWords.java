package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.QueryText;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.ReadingSource;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Phrase;

/**
 * Finds the words that a product's or a company's English name leaves out: promotions, price
 * limits, generic endings and legal forms. They are skipped, and their translations only add to the
 * score.
 */
public final class ShopWords {
  private static final Pattern PROMOTION =
      Pattern.compile("包邮|免邮费?|免运费?|(?:官方|专柜)?正品|正货|最?新款|新品|爆款|热卖|热销|特价|特惠|超值|秒杀|清仓|(?:官方)?旗舰店");

  /** After a letter or a digit, 类 and 型 are a class and a type, as in 2型糖尿病. */
  private static final Pattern ENDING = Pattern.compile("系列|[牌唛装款]|(?<=\\p{IsHan})[类型]");

  private static final Pattern LEGAL_FORM =
      Pattern.compile("(?:(?:股份)?有限(?:责任)?公司|股份公司|株式会社|公司)(?!\\p{IsHan})");

  /** How much less than its words a skipped span costs. */
  private static final double DISCOUNT = 3;

  private static final int SENSES_REWARDED = 2;

  /** The query parser puts this in place of its operators, which ask for a word in earnest. */
  private static final Pattern OPERATOR_BEFORE = Pattern.compile("; *$");

  private static final Pattern OPERATOR_AFTER = Pattern.compile(" *;");

  private final QueryText query;
  private final List<Reading> earlier;
  private final List<Reading> path;

  private ShopWords(QueryText query, List<Reading> earlier) {
    this.query = query;
    this.earlier = earlier;
    path = Chinese.knownPath(query, earlier);
  }

  /** See {@link ReadingSource}. */
  public static List<Reading> read(
      QueryText query, List<Reading> earlier, CorpusStatistics statistics) {
    String text = query.folded(0, query.length());
    boolean any =
        Stream.of(PROMOTION, Quantities.PRICE, ENDING, LEGAL_FORM)
            .anyMatch(pattern -> pattern.matcher(text).find());
    return any ? new ShopWords(query, earlier).skipped() : List.of();
  }

  /** Rewards the skipped words' translations; see {@link SenseSource}. */
  public static Expansion expand(Segmentation segmentation, Expansion earlier) {
    QueryText query = segmentation.query();
    List<Phrase> bonuses = new ArrayList<>();
    for (Reading word : segmentation.lattice().bestPath()) {
      if (word.kind() == Reading.Kind.SKIPPED) {
        word.senses()
            .forEach(s -> bonuses.add(query.phrase(s.text(), word.start(), word.end(), 1)));
      }
    }
    return earlier.with(earlier.senses(), bonuses);
  }

  private List<Reading> skipped() {
    List<Reading> skipped =
        Stream.of(
                find(PROMOTION).filter(this::isWholeWords),
                find(Quantities.PRICE).filter(this::isWholeWords).filter(ShopWords::isPriceLimit),
                find(ENDING)
                    .filter(this::isWholeWords)
                    .filter(span -> wordBefore(span).isPresent()),
                find(LEGAL_FORM).filter(this::endsName))
            .flatMap(spans -> spans)
            .filter(span -> !hasOperator(span))
            .map(this::reading)
            .filter(span -> path.stream().noneMatch(w -> w.overlap(span) > 0 && w.hasUsersSense()))
            .toList();
    boolean leavesWord =
        path.stream()
            .filter(word -> word.kind() != Reading.Kind.SKIPPED)
            .anyMatch(word -> skipped.stream().allMatch(span -> span.overlap(word) == 0));
    return leavesWord ? skipped : List.of();
  }

  private Stream<MatchResult> find(Pattern pattern) {
    return pattern.matcher(query.folded(0, query.length())).results();
  }

  private boolean isWholeWords(MatchResult span) {
    return path.stream().anyMatch(word -> word.start() == span.start())
        && path.stream().anyMatch(word -> word.end() == span.end());
  }

  /** Laws write their amounts in Chinese numerals, and mean them. */
  private static boolean isPriceLimit(MatchResult price) {
    return (price.group(1) != null || price.group(3) != null)
        && Character.isDigit(price.group(2).charAt(0));
  }

  private Optional<Reading> wordBefore(MatchResult span) {
    return path.stream()
        .filter(word -> word.start() < span.start() && word.end() >= span.start())
        .filter(word -> word.end() < span.end() && word.kind() != Reading.Kind.SKIPPED)
        .findAny();
  }

  /** 公司 alone also follows a trade, as in 电力公司, where English has it too. */
  private boolean endsName(MatchResult form) {
    return wordBefore(form)
        .filter(
            word ->
                !form.group().equals("公司")
                    || word.kind() == Reading.Kind.LITERAL
                    || Character.isUpperCase(word.senses().get(0).text().charAt(0)))
        .isPresent();
  }

  private boolean hasOperator(MatchResult span) {
    return OPERATOR_BEFORE.matcher(query.folded(0, span.start())).find()
        || OPERATOR_AFTER.matcher(query.folded(span.end(), query.length())).lookingAt();
  }

  private Reading reading(MatchResult span) {
    Lattice words = new Lattice(query, span.start(), span.end(), earlier);
    Stream<Sense> translations =
        earlier.stream()
            .filter(r -> r.start() == span.start() && r.end() == span.end())
            .filter(r -> r.kind() == Reading.Kind.WORD || r.kind() == Reading.Kind.PHRASE)
            .flatMap(r -> r.senses().stream())
            .limit(SENSES_REWARDED);
    return new Reading(
        span.start(),
        span.end(),
        Reading.Kind.SKIPPED,
        query.cost().plus(words.cost() - DISCOUNT),
        Stream.concat(translations, Stream.of(query.itself(span.start(), span.end(), 1))).toList());
  }
}
