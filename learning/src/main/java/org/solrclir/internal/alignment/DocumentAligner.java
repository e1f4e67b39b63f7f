package org.solrclir.internal.alignment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.solrclir.internal.alignment.Wording.Span;
import org.solrclir.internal.text.SentencePair;

/** Finds the sentence pairs of translated documents. It is not safe to share between threads. */
public final class DocumentAligner {
  /** The sentences of a text that are aligned; it bounds the memory for one document. */
  public static final int MAX_SENTENCES = 10_000;

  private final Bitext bitext = new Bitext();
  private long documents;
  private long sentences;
  private long paired;

  /** An aligner that has counted nothing yet. */
  public DocumentAligner() {}

  /** The two titles, and then the sentences of the two texts that translate each other. */
  public List<SentencePair> align(SentencePair titles, SentencePair texts) {
    documents++;
    if (titles.english().isBlank() || titles.chinese().isBlank()) {
      return align(texts);
    }
    List<SentencePair> pairs = new ArrayList<>(List.of(titles));
    pairs.addAll(align(withoutTitles(texts, titles)));
    return pairs;
  }

  /** The sentence pairs of a document's fields, any of which may be the others' title. */
  public List<SentencePair> align(List<SentencePair> fields) {
    documents++;
    List<SentencePair> pairs = new ArrayList<>();
    for (SentencePair field : fields) {
      Comparator<SentencePair> length = Comparator.comparingInt(rest -> rest.english().length());
      pairs.addAll(
          align(
              fields.stream()
                  .filter(other -> !other.equals(field))
                  .map(other -> withoutTitles(field, other))
                  .min(length)
                  .orElse(field)));
    }
    return pairs;
  }

  /** A title that both texts repeat, at their start or their end, must not count twice. */
  private static SentencePair withoutTitles(SentencePair texts, SentencePair titles) {
    Optional<String> english = without(texts.english().strip(), titles.english().strip());
    Optional<String> chinese = without(texts.chinese().strip(), titles.chinese().strip());
    return english.isPresent() && chinese.isPresent()
        ? new SentencePair(english.get(), chinese.get(), texts.region())
        : texts;
  }

  private static Optional<String> without(String text, String title) {
    int rest = text.length() - title.length();
    if (text.endsWith(title) && (rest == 0 || Character.isWhitespace(text.charAt(rest - 1)))) {
      return Optional.of(text.substring(0, rest));
    }
    return text.startsWith(title) && Character.isWhitespace(text.charAt(title.length()))
        ? Optional.of(text.substring(title.length()))
        : Optional.empty();
  }

  private List<SentencePair> align(SentencePair texts) {
    List<String> english = Sentences.of(texts.english());
    List<String> chinese = Sentences.of(texts.chinese());
    sentences += english.size() + chinese.size();
    if (english.size() == 1 && chinese.size() == 1) {
      paired += 2;
      return List.of(new SentencePair(english.get(0), chinese.get(0), texts.region()));
    }
    SentenceAligner aligner =
        new SentenceAligner(
            words(chinese, bitext::chinese), words(english, bitext::english), bitext::glosses);
    List<SentencePair> pairs = new ArrayList<>();
    for (SentenceAligner.Bead bead : aligner.align()) {
      paired += bead.english().size() + bead.chinese().size();
      pairs.add(
          new SentencePair(
              join(english, bead.english()), join(chinese, bead.chinese()), texts.region()));
    }
    return pairs;
  }

  /** A sentence that is too long to learn from is aligned by its beginning. */
  private static List<List<String>> words(List<String> sentences, Function<String, Wording> cut) {
    return sentences.stream()
        .limit(MAX_SENTENCES)
        .map(text -> text.substring(0, Math.min(text.length(), LexiconLearner.MAX_CHARS)))
        .map(cut)
        .map(Wording::alignedKeys)
        .toList();
  }

  /** Two spaces keep a term from running across sentences that have no full stop. */
  private static String join(List<String> sentences, Span span) {
    return String.join("  ", sentences.subList(span.first(), span.last() + 1));
  }

  /** The number of documents so far. */
  public long documents() {
    return documents;
  }

  /** The share of the texts' sentences so far that are in a pair. */
  public double pairedShare() {
    return sentences == 0 ? 1 : (double) paired / sentences;
  }
}
