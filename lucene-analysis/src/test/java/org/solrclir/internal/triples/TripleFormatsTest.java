package org.solrclir.internal.triples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.ByteBuffersIndexOutput;
import org.apache.lucene.store.IndexOutput;
import org.junit.jupiter.api.Test;
import org.solrclir.TestLexicons;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.corpus.TripleField;
import org.solrclir.internal.syntax.Relation;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;

/** Users keep tables of triples, and indexes of their terms. The samples are never rewritten. */
class TripleFormatsTest {
  private static final TripleLink CHILD_EATS = link("eat", Relation.SUBJECT_VERB, "child");
  private static final TripleLink DEPEND_ON_LIBRARY =
      link("depend on", Relation.VERB_OBJECT, "library");
  private static final TripleLink GREEN_APPLE = link("apple", Relation.ADJECTIVE_NOUN, "green");
  private static final TripleLink EAT_QUICKLY = link("eat", Relation.ADVERB_VERB, "quickly");
  private static final TripleLink EAT_APPLE = link("eat", Relation.VERB_OBJECT, "apple");
  private static final TripleLink SOLVE_PROBLEM = link("解决", Relation.VERB_OBJECT, "问题");

  private static TripleLink link(String head, Relation relation, String dependent) {
    return new TripleLink(head, TripleRole.headOf(relation), dependent);
  }

  private static byte[] sample(String name) throws IOException {
    try (InputStream in = TripleFormatsTest.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  private static List<String> sampleTerms() throws IOException {
    return new String(sample("triple-terms-v1.txt"), UTF_8).lines().toList();
  }

  private static IndexedTriples index(List<String> terms, Language language) throws IOException {
    FieldType type = new FieldType(StringField.TYPE_NOT_STORED);
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS);
    try (IndexWriter writer =
        new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig())) {
      writer.addDocument(
          terms.stream().map(term -> new Field(TripleField.NAME, term, type)).toList());
      IndexCorpus corpus = new IndexCorpus(DirectoryReader.open(writer), TestLexicons.fields());
      return new IndexedTriples(new CorpusStatistics(corpus), language);
    }
  }

  @Test
  void aTableOfVersionOneIsRead() throws IOException {
    TripleTable table = TripleTable.read(new ByteArrayInputStream(sample("triples-v1.bin")), "v1");
    assertEquals(Language.ENGLISH, table.language());
    // Two of the four objects are apples, and "eat" has three of them.
    assertEquals(Math.log(2.0 * 4 / (3 * 2)), table.profile("eat").information(EAT_APPLE), 1e-12);
    assertEquals(Set.of(DEPEND_ON_LIBRARY.reversed()), table.profile("library").links());
  }

  @Test
  void aTableIsStillWrittenInVersionOne() throws IOException {
    TripleCounter counter =
        new TripleCounter(new TripleParser(TestLexicons.compile("书=book")), Language.ENGLISH);
    Stream.of(
            CHILD_EATS,
            CHILD_EATS,
            EAT_APPLE,
            EAT_APPLE,
            GREEN_APPLE,
            EAT_QUICKLY,
            DEPEND_ON_LIBRARY,
            link("depend", Relation.SUBJECT_VERB, "program"),
            link("eat", Relation.SUBJECT_VERB, "cow"),
            link("eat", Relation.VERB_OBJECT, "grass"))
        .forEach(counter::add);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    counter.write(bytes);
    assertArrayEquals(sample("triples-v1.bin"), bytes.toByteArray());
  }

  @Test
  void aTableOfALaterVersionIsRefused() throws IOException {
    ByteBuffersDataOutput bytes = new ByteBuffersDataOutput();
    try (IndexOutput out = new ByteBuffersIndexOutput(bytes, "later", "later")) {
      CodecUtil.writeHeader(out, TripleTable.CODEC, 99);
      CodecUtil.writeFooter(out);
    }
    InputStream later = new ByteArrayInputStream(bytes.toArrayCopy());
    String error =
        assertThrows(InputException.class, () -> TripleTable.read(later, "later.bin")).getMessage();
    assertTrue(error.startsWith("later.bin: a later release") && error.contains("99"), error);
  }

  @Test
  void termsAreStillSpelledAsInVersionOne() throws IOException {
    Stream<String> english =
        Stream.of(CHILD_EATS, DEPEND_ON_LIBRARY, GREEN_APPLE, EAT_QUICKLY, EAT_APPLE)
            .flatMap(new TripleTerms(Language.ENGLISH)::all);
    Stream<String> chinese = new TripleTerms(Language.CHINESE).all(SOLVE_PROBLEM);
    assertEquals(sampleTerms(), Stream.concat(english, chinese).toList());
  }

  @Test
  void termsOfVersionOneAreRead() throws IOException {
    IndexedTriples english = index(sampleTerms(), Language.ENGLISH);
    assertTrue(english.exist());
    english.fetchProfiles(Stream.of("eat"));
    assertEquals(Math.log(2), english.profile("eat").information(EAT_APPLE), 1e-12);
    IndexedTriples chinese = index(sampleTerms(), Language.CHINESE);
    chinese.fetch(List.of(SOLVE_PROBLEM));
    assertEquals(1, chinese.count(SOLVE_PROBLEM));
  }

  @Test
  void termsOfALaterVersionCountAsNoTriples() throws IOException {
    List<String> later = sampleTerms().stream().map(term -> "2" + term.substring(1)).toList();
    IndexedTriples triples = index(later, Language.ENGLISH);
    assertFalse(triples.exist());
    triples.fetchProfiles(Stream.of("eat"));
    assertEquals(Set.of(), triples.profile("eat").links());
  }
}
