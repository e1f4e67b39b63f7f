package org.solrclir.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.solrclir.internal.alignment.Sample;
import org.solrclir.internal.formats.Doc;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.internal.text.SentencePair;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;

/** Translations of an index's documents, which are held so that the index can be streamed. */
final class TranslatedDocs {
  /** The characters held. More translations than this are sampled. */
  private static final int MAX_CHARACTERS = 30_000_000;

  /** The memory that a document takes beside its text, in characters. */
  private static final int DOC_COST = 100;

  private final Path path;
  private final Sample<String, Doc> sample = new Sample<>(MAX_CHARACTERS);
  private final Language language;
  private long count;

  TranslatedDocs(Path path) throws IOException {
    this.path = path;
    DocFiles.unchecked(path)
        .forEach(
            doc -> {
              if (sample.items().containsKey(doc.id())) {
                throw fault("two translations have the id '" + doc.id() + "'");
              }
              count++;
              // One huge document must not push all the others out.
              int cost = Math.min(doc.content().length(), MAX_CHARACTERS / 10);
              sample.add(doc.id(), shortened(doc, cost), DOC_COST + cost);
            });
    if (count == 0) {
      throw fault("no documents");
    }
    language = DocSource.of(List.copyOf(sample.items().values())).language();
  }

  private static Doc shortened(Doc doc, int length) {
    return new Doc(
        doc.id(),
        doc.title(),
        doc.text().substring(0, Math.min(length, doc.text().length())),
        doc.region());
  }

  /** The language of most of the translations. */
  Language language() {
    return language;
  }

  /**
   * Passes on the titles and the texts of each document that has a translation.
   *
   * @return the counts, in words
   */
  String pair(DocSource index, BiConsumer<SentencePair, SentencePair> sink) throws IOException {
    Map<String, Doc> unpaired = new HashMap<>(sample.items());
    var seen =
        new Object() {
          long docs;
          long alike;
          String id = "";
        };
    index.forEach(
        doc -> {
          seen.docs++;
          seen.id = doc.id();
          Doc translation = unpaired.remove(doc.id());
          if (translation != null && languageOf(doc) == languageOf(translation)) {
            seen.alike++;
          } else if (translation != null) {
            boolean isChinese = languageOf(doc) == Language.CHINESE;
            pass(isChinese ? translation : doc, isChinese ? doc : translation, sink);
          }
        });
    long matched = sample.items().size() - unpaired.size();
    if (seen.docs == 0) {
      throw fault("the index has no documents to pair these with");
    }
    if (matched == 0) {
      throw fault(
          "no translation has the id of a document: '"
              + sample.items().keySet().iterator().next()
              + "' is an id here, and '"
              + seen.id
              + "' one in the index");
    }
    if (matched == seen.alike) {
      throw fault(
          "the documents and their translations are both in "
              + (language == Language.CHINESE ? "Chinese" : "English"));
    }
    return String.format(
        Locale.ROOT,
        "%s: %d translations%s; %d paired, %d with no document, %d in their document's language",
        path,
        count,
        sample.isWhole() ? "" : ", sampled down to " + sample.items().size(),
        matched - seen.alike,
        unpaired.size(),
        seen.alike);
  }

  private static Language languageOf(Doc doc) throws IOException {
    return DocSource.of(List.of(doc)).language();
  }

  private static void pass(Doc english, Doc chinese, BiConsumer<SentencePair, SentencePair> sink) {
    Region region = chinese.region();
    if (english.title().isBlank() || chinese.title().isBlank()) {
      // A title on one side only may be the first line of the other's text.
      sink.accept(
          new SentencePair("", "", region),
          new SentencePair(english.content(), chinese.content(), region));
    } else {
      sink.accept(
          new SentencePair(english.title(), chinese.title(), region),
          new SentencePair(english.text(), chinese.text(), region));
    }
  }

  private InputException fault(String cause) {
    return new InputException(path.toString(), cause);
  }
}
