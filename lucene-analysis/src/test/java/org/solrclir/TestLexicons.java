package org.solrclir;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.solrclir.corpus.SearchField;
import org.solrclir.corpus.Statistics;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.LexiconCompiler;
import org.solrclir.internal.lexicon.WordList;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Small lexicons and indexes for tests. */
public final class TestLexicons {
  private static final Map<Integer, Integer> FOLDS = new HashMap<>();

  static {
    for (String pair : "銀银 電电 號号 價价 値值 發发 髮发 軟软 體体 異异".split(" ")) {
      FOLDS.put(pair.codePointAt(0), pair.codePointAt(1));
    }
  }

  private TestLexicons() {}

  /** A compiler with a few Traditional characters and nothing else. */
  public static LexiconCompiler compiler() {
    return new LexiconCompiler(new ScriptFolding(FOLDS));
  }

  /** Compiles entries such as {@code 银行/8=bank,shore}: a word, its cost if not 10, its senses. */
  public static CompiledLexicon compile(String... entries) {
    return compile(compiler(), entries);
  }

  /** Adds entries to what a compiler has, and compiles it. */
  public static CompiledLexicon compile(LexiconCompiler compiler, String... entries) {
    for (String entry : entries) {
      String[] sides = entry.split("=");
      String[] word = sides[0].split("/");
      double cost = word.length > 1 ? Double.parseDouble(word[1]) : 10;
      if (cost > 0) {
        compiler.addWord(word[0], new WordList.Word(word[0], cost, PartOfSpeech.UNKNOWN, true));
      }
      String[] senses = sides.length > 1 ? sides[1].split(",") : new String[0];
      double total = IntStream.range(0, senses.length).mapToDouble(i -> Math.pow(0.8, i)).sum();
      for (int i = 0; i < senses.length; i++) {
        compiler.addPair(
            word[0],
            new Sense(
                senses[i],
                Math.pow(0.8, i) / total,
                0.5,
                PartOfSpeech.UNKNOWN,
                Region.ANY,
                Origin.DICTIONARY));
      }
    }
    try {
      return CompiledLexicon.read(new ByteArrayInputStream(bytes(compiler)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What the compiler writes. */
  public static byte[] bytes(LexiconCompiler compiler) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    compiler.write(bytes);
    return bytes.toByteArray();
  }

  /** The field {@code text}, stemmed. */
  public static List<SearchField> fields() {
    return List.of(new SearchField("text", 1, new EnglishAnalyzer()));
  }

  /** An index with each text in the field {@code text} of a document. */
  public static DirectoryReader index(Analyzer analyzer, String... texts) throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
      for (String text : texts) {
        writer.addDocument(List.of(new TextField("text", text, Field.Store.YES)));
      }
    }
    return DirectoryReader.open(directory);
  }

  /** The statistics of these texts, stemmed. */
  public static Statistics statistics(String... texts) throws IOException {
    return Statistics.of(index(new EnglishAnalyzer(), texts), fields());
  }
}
