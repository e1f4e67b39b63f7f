package org.solrclir.internal.gist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.solrclir.internal.gist.GistPhrase.Kind;
import org.solrclir.internal.syntax.Chunk;
import org.solrclir.internal.syntax.Sentence;

/** Groups words by the parser's chunks, and gives each group its Chinese particles. */
final class BasePhrases {
  private static final Set<WordRole> OUTSIDE = Set.of(WordRole.PREPOSITION, WordRole.SUBORDINATOR);
  private static final Set<String> ARTICLES = Set.of("a", "an");

  /** Verbs of state and of speech, whose past takes no 了. */
  private static final Set<String> STATIVE =
      Set.of(
          "be", "have", "say", "tell", "think", "know", "want", "like", "love", "believe", "feel",
          "make", "let", "ask", "call", "need", "include", "there");

  private static final Map<String, String> NEGATED =
      Map.of("可以", "不能", "将", "不会", "必须", "不得", "可能", "可能不", "已经", "还没有", "有", "没有");

  /** The chunk of a word that is in no noun chunk. */
  private static final int NONE = -1;

  private static final int VERBAL = -2;

  private BasePhrases() {}

  static List<GistPhrase> of(List<GistWord> words, Sentence sentence) {
    List<GistPhrase> phrases = new ArrayList<>();
    for (int from = 0, to; from < words.size(); from = to) {
      int chunk = chunkOf(words.get(from), sentence);
      to = from + 1;
      while (chunk >= 0 && to < words.size() && chunkOf(words.get(to), sentence) == chunk) {
        to++;
      }
      List<GistWord> group = words.subList(from, to);
      GistWord last = group.get(group.size() - 1);
      if (chunk == VERBAL) {
        while (to < words.size() && continuesVerb(words.subList(from, to), words.get(to))) {
          to++;
        }
        phrases.add(verb(words.subList(from, to), words.subList(to, words.size())));
      } else if (chunk >= 0 || last.role().isNominal() || last.is(WordRole.PRONOUN)) {
        phrases.add(noun(group));
      } else {
        phrases.add(GistPhrase.of(last));
      }
    }
    return phrases;
  }

  /**
   * The start of the noun chunk in which a word ends. Verb groups are found anew, since set phrases
   * such as "be able to" join several chunks.
   */
  private static int chunkOf(GistWord word, Sentence sentence) {
    for (Chunk chunk : sentence.chunks()) {
      if (chunk.kind() != Chunk.Kind.VERB
          && word.end() > sentence.tokens().get(chunk.from()).start()
          && word.end() <= sentence.tokens().get(chunk.to() - 1).end()
          && !OUTSIDE.contains(word.role())
          && !(isVerb(word)
              && word.token().start() < sentence.tokens().get(chunk.from()).start())) {
        return chunk.from();
      }
    }
    return isVerb(word) || (word.is(WordRole.PARTICLE) && word.is("to")) ? VERBAL : NONE;
  }

  private static boolean isVerb(GistWord word) {
    return word.is(WordRole.VERB) || word.is(WordRole.AUXILIARY);
  }

  private static boolean continuesVerb(List<GistWord> group, GistWord next) {
    return group.stream().noneMatch(word -> word.is(WordRole.VERB))
        && (isVerb(next) || next.is(WordRole.ADVERB) || next.is("not"));
  }

  private static GistPhrase noun(List<GistWord> group) {
    GistWord head = group.get(group.size() - 1);
    boolean counted = group.stream().anyMatch(word -> word.is(WordRole.NUMBER));
    List<GistWord> words = new ArrayList<>();
    List<GistWord> closings = new ArrayList<>();
    for (int i = 0; i < group.size() - 1; i++) {
      GistWord word = group.get(i);
      GistWord next = group.get(i + 1);
      if (word.is(WordRole.PARTICLE)) {
        words.addAll(closings);
        closings.clear();
        words.add(word);
      } else if (word.is("most") && next.is(WordRole.ADJECTIVE) && i > 0) {
        words.add(word.saying("最"));
      } else if (word.is(WordRole.TITLE)) {
        closings.add(word);
      } else if (word.is(WordRole.DETERMINER)
          && word.text().endsWith("个")
          && (next.is(WordRole.UNIT) || counted)) {
        words.add(word.saying(counted && word.in(ARTICLES) ? "" : word.text().replace("个", "")));
      } else {
        words.add(word);
        words.add(word.saying(link(word, next)));
        closings.add(word.saying(word.closing()));
      }
    }
    words.add(head);
    words.addAll(closings);
    return new GistPhrase(Kind.NOUN, head, words);
  }

  /** What joins a modifier to the next word: a classifier, 的 or nothing. */
  private static String link(GistWord word, GistWord next) {
    return switch (word.role()) {
      case NUMBER -> next.is(WordRole.NOUN) || next.is(WordRole.ADJECTIVE) ? "个" : "";
      case PRONOUN -> word.is("her") ? "的" : "";
      case ADJECTIVE, VERB -> {
        boolean takes =
            word.text().length() > 1 && !word.text().endsWith("的") && !isRelational(word);
        yield takes && next.role().isNominal() ? "的" : "";
      }
      default -> "";
    };
  }

  /** Adjectives made from nouns, such as "economic" and "national", form compounds in Chinese. */
  private static boolean isRelational(GistWord word) {
    return Stream.of("al", "ic", "an", "ese", "ish", "ary").anyMatch(word.token().form()::endsWith);
  }

  private static GistPhrase verb(List<GistWord> group, List<GistWord> rest) {
    GistWord head =
        group.stream().filter(BasePhrases::isVerb).reduce((a, b) -> b).orElse(group.get(0));
    GistWord next = rest.isEmpty() ? head : rest.get(0);
    List<GistWord> words = new ArrayList<>();
    for (GistWord word : group) {
      if (word.is("not") && !words.isEmpty()) {
        negate(words, word);
      } else if (word.is(WordRole.AUXILIARY) && word.text().equals("是")) {
        boolean modal =
            !words.isEmpty() && words.get(0).is(WordRole.AUXILIARY) && head.is(WordRole.VERB);
        words.add(word.saying(modal ? "" : copula(word, head, next, rest)));
      } else if (word.equals(head) && word.is("have") && word.text().equals("已经")) {
        words.add(word.saying("有"));
      } else if (word.text().equals("有")
          && !words.isEmpty()
          && words.get(words.size() - 1).text().matches("不|没有")) {
        words.add(words.remove(words.size() - 1).saying("没"));
        words.add(word);
      } else {
        words.add(word);
      }
    }
    boolean object =
        next.is(WordRole.DETERMINER)
            || next.is(WordRole.NUMBER)
            || next.role().isNominal()
            || next.is(WordRole.PRONOUN);
    boolean active = group.stream().noneMatch(word -> word.is("be") || word.is("not"));
    if (head.isPast() && object && active && !head.in(STATIVE)) {
      words.add(head.saying("了"));
    }
    boolean participle =
        group.size() == 1 && (head.isGerund() || (head.isPast() && next.is(WordRole.PREPOSITION)));
    Kind kind = group.get(0).is("to") ? Kind.INFINITIVE : participle ? Kind.PARTICIPLE : Kind.VERB;
    return new GistPhrase(kind, head, words);
  }

  /** Chinese has no copula before an adjective or a place, nor in the progressive. */
  private static String copula(GistWord be, GistWord head, GistWord next, List<GistWord> rest) {
    if (head.is(WordRole.VERB)) {
      return head.isGerund() ? "正在" : next.is("by") || !head.isPast() ? "" : "被";
    }
    boolean attributive = rest.size() > 1 && rest.get(1).role().isNominal();
    boolean predicate = next.is(WordRole.ADJECTIVE) && !attributive;
    return be.equals(head) && (predicate || next.text().equals("在")) ? "" : "是";
  }

  /** "Not" follows its auxiliary, and 不 precedes it. */
  private static void negate(List<GistWord> words, GistWord not) {
    GistWord last = words.get(words.size() - 1);
    if (last.is(WordRole.AUXILIARY)) {
      boolean past = last.token().form().equals("did");
      String text = past ? "没有" : NEGATED.getOrDefault(last.text(), "不" + last.text());
      words.set(words.size() - 1, GistWord.of(last.token(), not.end(), last.role(), text));
    } else {
      words.add(not);
    }
  }
}
