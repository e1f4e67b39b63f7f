import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.custom.CustomAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.Version;
import org.solrclir.corpus.SearchField;
import org.solrclir.corpus.Statistics;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Translation;
import org.solrclir.query.TranslationQueryBuilder;
import org.solrclir.translate.Translator;

/** Prints the best hit for words, a phrase, a name and an absent word, in each direction. */
final class LibraryUser {
  public static void main(String[] args) throws IOException {
    List<String> english =
        List.of("A river bank", "The bank's interest rate", "Pandas eat bamboo", "Kowalski spoke");
    List<String> chinese = List.of("河岸", "中央銀行的利率", "熊猫吃竹子", "科瓦尔斯基发言");
    List<String> best = new ArrayList<>();
    best.addAll(
        search(new EnglishAnalyzer(), english, List.of("银行利率", "熊猫", "科瓦尔斯基", "火山")));
    Analyzer tokenizer =
        CustomAnalyzer.builder()
            .addCharFilter("clirSentenceMark")
            .withTokenizer("clirChinese", "version", "2")
            .addTokenFilter("clirSentenceGap")
            .build();
    best.addAll(
        search(tokenizer, chinese, List.of("interest rate", "panda", "Kowalski", "volcano")));
    System.out.println("Lucene " + Version.LATEST.major + ": " + best);
  }

  private static List<String> search(Analyzer analyzer, List<String> texts, List<String> queries)
      throws IOException {
    Directory directory = new ByteBuffersDirectory();
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig(analyzer))) {
      for (String text : texts) {
        writer.addDocument(List.of(new TextField("text", text, Field.Store.NO)));
      }
    }
    List<String> best = new ArrayList<>();
    try (IndexReader reader = DirectoryReader.open(directory)) {
      List<SearchField> fields = List.of(new SearchField("text", analyzer));
      Translator translator = new Translator(Lexicon.bundled());
      for (String words : queries) {
        Translation translation = translator.translate(words, Statistics.of(reader, fields));
        Query query = new TranslationQueryBuilder(reader, fields).build(translation);
        ScoreDoc[] hits = new IndexSearcher(reader).search(query, 1).scoreDocs;
        best.add(hits.length == 0 ? "none" : Integer.toString(hits[0].doc));
      }
    }
    return best;
  }
}
