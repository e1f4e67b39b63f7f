package org.solrclir.internal.lang.zh.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.solrclir.internal.syntax.Tag;

/** The closed classes of Chinese, which the word list does not tell apart. */
final class ChineseFunctionWords {
  static final Set<String> ASPECTS = words("了 着 著 过");

  /** Postpositions of place and time, which close a phrase. */
  static final Set<String> LOCALIZERS =
      words("上 下 中 里 内 外 前 后 时 间 之前 之后 之间 之中 之内 之外 之下 之上 以来 以后 以前 以上 以下 以外 以内 期间 当中 左右 来说 而言");

  static final Set<String> CLASSIFIERS =
      words("个 种 位 名 次 项 条 件 些 家 座 份 本 张 只 场 部 批 段 类 台 支 所 篇 首 块 笔 艘 辆 颗 层 点 届 套 句 片 起 组");
  static final Set<String> TIME_UNITS = words("年 月 日 号 世纪 年代 天 岁");
  static final Set<String> DEGREES = words("很 最 更 非常 较 太 十分 相当 极 极其 比较 更加 如此 越来越 更为 最为");

  /** Nouns of time, which stand where a subject does but are none. */
  static final Set<String> TIMES =
      words("目前 现在 今天 昨天 明天 今年 去年 明年 当时 如今 最近 近期 近年 近年来 同年 今晚 过去 未来 当年 当天 早期 多年 多年来 此时 此前 此后 事后");

  private static final Map<String, Tag> TAGS = new HashMap<>();

  static {
    put(Tag.PART, ASPECTS);
    put(Tag.PART, LOCALIZERS);
    put(Tag.PART, words("的 地 得 之 所 等 等等 吗 呢 吧 啊 们 来"));
    put(Tag.ADV, DEGREES);
    put(Tag.ADV, words("并 并且 而且 且 因而 从而 亦 均 最初 最终 最后 后来 随后 原本 往往 经常 不断 也许 似乎 几乎 不仅 即 约 共 尚"));
    put(
        Tag.ADV,
        words(
            "不 没 未 也 都 就 还 又 才 却 则 已 已经 曾 曾经 正 正在 再 只 仅 仍 仍然 便 并不 并未 不再 从未 如何 怎么 怎样 为什么 为何 甚至 一直 通常 首次 是否 一起 这样 那么 然后 因此 所以 但 但是 然而 不过 于是 同时 此外 而"));
    put(
        Tag.AUX,
        words(
            "是 就是 都是 也是 不是 还是 而是 只是 正是 会 能 能够 可以 可 可能 要 应 应该 应当 必须 将 将会 不会 不能 无法 被 愿意 将要 可能会 想 不想 想要 不要 不可 未能 不得 得以 是不是"));
    put(
        Tag.ADP,
        words(
            "在 于 从 自 对 对于 关于 向 往 把 给 为 为了 以 由 与 跟 同 比 据 根据 按 按照 通过 随着 除了 因 至 直到 作为 针对 经过 朝 朝着 沿着 及至 直至 有关 自从 替"));
    put(Tag.CCONJ, words("和 及 及其 以及 或 或者 、"));
    put(Tag.SCONJ, words("如果 虽然 尽管 因为 由于 即使 只要 除非 当 若 无论 不管 一旦 以便"));
    put(Tag.PRON, words("我 你 您 他 她 它 我们 你们 他们 她们 它们 自己 谁 什么 大家 此 这里 那里 哪里 其中"));
    put(
        Tag.DET,
        words(
            "这 那 该 其 每 各 某 哪 这个 那个 这些 那些 这种 那种 哪些 哪个 所有 任何 其他 其它 一些 许多 很多 整个 每个 各种 这次 此次 这项 这家 这位 这件 这场 这座 大多数 大部分 另 有些"));
    // Light and relational verbs, which do not serve as nouns though their glosses can.
    put(Tag.VERB, words("进行 发生 导致 造成 具有 包括 属于 获得 得到 受到 给予 提供 引起 产生 出现 表示 认为 拥有 位于 达到 前往"));
    put(Tag.VERB, words("有 没有 说 让 使 到 用 做 称 去 只有 像 如 诸如 例如 成为 令 写 看"));
  }

  private ChineseFunctionWords() {}

  private static Set<String> words(String words) {
    return Set.of(words.split(" "));
  }

  private static void put(Tag tag, Set<String> words) {
    words.forEach(word -> TAGS.put(word, tag));
  }

  static Optional<Tag> tag(String word) {
    return Optional.ofNullable(TAGS.get(word));
  }
}
