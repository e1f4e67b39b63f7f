package org.solrclir.solr.internal.suggest;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.suggest.Completion;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.solr.internal.prefetch.RemoteCorpus;

/** Keeps the completions that the documents have, one for each meaning, the commonest first. */
final class Shortlist {
  /**
   * A completion that the documents seem to have.
   *
   * @param found the translation that they have, or else the term itself
   * @param documents roughly how many have its commonest translation
   */
  record Item(Completion completion, String found, long documents) {}

  private Shortlist() {}

  /**
   * The completions with the shortest head come first, since a count says little about the others.
   *
   * @param corpus says which translations are indexed alike
   */
  static List<Item> of(List<Completion> completions, Documents documents, Corpus corpus)
      throws IOException {
    List<String> expressions =
        completions.stream()
            .flatMap(Shortlist::expressions)
            .distinct()
            .limit(RemoteCorpus.MAX_EXPRESSIONS)
            .toList();
    List<Long> counted = expressions.isEmpty() ? List.of() : documents.count(expressions);
    Map<String, Long> counts = new HashMap<>();
    IntStream.range(0, expressions.size())
        .forEach(i -> counts.put(expressions.get(i), counted.get(i)));
    Set<String> texts = new HashSet<>();
    Set<List<String>> meanings = new HashSet<>();
    List<Item> present = completions.stream().flatMap(one -> item(one, counts).stream()).toList();
    return present.stream()
        .filter(item -> isWellCut(item.completion, present.get(0).completion))
        .filter(item -> texts.add(item.completion.text()))
        .filter(item -> meanings.add(List.of(item.completion.head(), corpus.form(item.found))))
        .sorted(
            Comparator.comparing((Item item) -> item.completion.head().length())
                .thenComparing(item -> -item.documents))
        .toList();
  }

  /** Text with no space in it is cut only where it must be: 朱古 is the start of 朱古力, not 朱 and 古. */
  private static boolean isWellCut(Completion completion, Completion longest) {
    return completion.head().endsWith(" ") || completion.head().length() <= longest.head().length();
  }

  private static Stream<String> expressions(Completion completion) {
    return Stream.concat(
        asTyped(completion).stream(),
        completion.senses().stream()
            .flatMap(sense -> Stream.concat(Stream.of(sense.text()), looseWords(sense).stream())));
  }

  /** A Chinese term also finds Chinese documents. */
  private static Optional<String> asTyped(Completion completion) {
    return Optional.of(completion.term()).filter(term -> Languages.of(term) == Language.CHINESE);
  }

  /** The words of a user's or the glossary's translation, which need not stand together. */
  private static List<String> looseWords(Sense sense) {
    boolean curated =
        sense.origin().isUsers() || sense.features().equals(CompiledLexicon.GLOSSARY_FEATURES);
    return curated && sense.text().contains(" ") ? EnglishWords.content(sense.text()) : List.of();
  }

  private static Optional<Item> item(Completion completion, Map<String, Long> counts) {
    Function<String, Item> counted =
        text -> new Item(completion, text, counts.getOrDefault(text, 0L));
    List<Item> senses = completion.senses().stream().map(Sense::text).map(counted).toList();
    long most = senses.stream().mapToLong(Item::documents).max().orElse(0);
    Stream<Item> whole =
        senses.stream()
            .filter(one -> one.documents > 0)
            .map(one -> new Item(completion, one.found, most));
    Stream<Item> scattered =
        completion.senses().stream()
            .filter(sense -> !looseWords(sense).isEmpty())
            .filter(sense -> looseWords(sense).stream().map(counted).allMatch(w -> w.documents > 0))
            .map(sense -> new Item(completion, sense.text(), 1));
    Optional<Item> translated =
        Stream.concat(whole, scattered).filter(item -> item.documents > 0).findFirst();
    return asTyped(completion)
        .map(counted)
        .filter(own -> own.documents > translated.map(Item::documents).orElse(0L))
        .or(() -> translated);
  }
}
