package org.solrclir.internal.corpus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.junit.jupiter.api.Test;

/** Which collections are in both languages. */
class DocumentLanguagesTest {
  private static final String CHINESE = "用 git 管理代码";
  private static final String ENGLISH = "manage code with git";

  /** The counts of so many texts, once those with the word "deleted" are. */
  private static LanguageCounts count(int size, IntFunction<String> text) throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig(new StandardAnalyzer()).setMergePolicy(NoMergePolicy.INSTANCE);
    try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), config)) {
      for (int i = 0; i < size; i++) {
        writer.addDocument(List.of(new TextField("text", text.apply(i), Field.Store.NO)));
      }
      writer.deleteDocuments(new Term("text", "deleted"));
      try (IndexReader reader = DirectoryReader.open(writer)) {
        return DocumentLanguages.count(reader, List.of("text", "absent"));
      }
    }
  }

  @Test
  void quotedWordsAndStrayPagesMakeNoSecondLanguage() throws IOException {
    assertEquals(new LanguageCounts(10, 0), count(10, i -> CHINESE));
    assertEquals(new LanguageCounts(0, 10), count(10, i -> (ENGLISH + ' ').repeat(5) + "代码"));
    assertFalse(count(100, i -> i < 4 ? CHINESE : ENGLISH).isBilingual());
    assertTrue(count(100, i -> i < 6 ? CHINESE : ENGLISH).isBilingual());
  }

  @Test
  void deletedPagesDoNotCount() throws IOException {
    assertEquals(new LanguageCounts(0, 5), count(10, i -> i < 5 ? CHINESE + " deleted" : ENGLISH));
  }

  @Test
  void aSampleSeesTwinsThatWereIndexedInTurn() throws IOException {
    LanguageCounts counts = count(4096, i -> i % 2 == 0 ? CHINESE : ENGLISH);
    assertEquals(2048, counts.chinese(), 200);
    assertEquals(2048, counts.english(), 200);
  }
}
