package org.solrclir.cli.internal.eval;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.en.PorterStemFilter;
import org.apache.lucene.analysis.synonym.SynonymGraphFilter;
import org.apache.lucene.analysis.synonym.SynonymMap;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.DisjunctionMaxQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.util.CharsRef;
import org.apache.lucene.util.CharsRefBuilder;
import org.apache.lucene.util.QueryBuilder;
import org.solrclir.internal.collections.TestCollection;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.query.ClauseBudget;
import org.solrclir.internal.segment.Tokens;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;
import org.solrclir.segment.ChineseTokenizer;

/**
 * What a Solr user would do without the plugin: segment the query, and expand each word into its
 * dictionary senses with a {@link SynonymGraphFilter}. Only the topics' words are loaded into it.
 */
final class SynonymBaseline implements Closeable {
  private static final List<String> FIELDS = List.of("title", "text");

  private final Analyzer analyzer;

  SynonymBaseline(List<TestCollection.Topic> topics) throws IOException {
    SynonymMap.Builder builder = new SynonymMap.Builder();
    Tokenizer tokenizer = new ChineseTokenizer();
    for (String word :
        topics.stream()
            .flatMap(topic -> Tokens.of(tokenizer, topic.text()).stream())
            .distinct()
            .toList()) {
      for (Sense sense : LayeredLexicon.bundled().senses(Language.CHINESE, word, Region.ANY)) {
        // A stop filter breaks a graph, so the stop words are left out of the synonyms instead.
        String[] words = EnglishWords.content(sense.text()).toArray(String[]::new);
        if (sense.origin() == Origin.DICTIONARY && words.length > 0) {
          builder.add(
              new CharsRef(word), SynonymMap.Builder.join(words, new CharsRefBuilder()), false);
        }
      }
    }
    SynonymMap synonyms = builder.build();
    analyzer =
        new Analyzer() {
          @Override
          protected TokenStreamComponents createComponents(String field) {
            Tokenizer words = new ChineseTokenizer();
            TokenStream expanded =
                synonyms.fst == null ? words : new SynonymGraphFilter(words, synonyms, false);
            return new TokenStreamComponents(words, new PorterStemFilter(expanded));
          }
        };
  }

  /** Searches word by word, as edismax does with {@code sow=true}, until the clauses run out. */
  List<String> search(IndexSearcher searcher, String text, int depth) throws IOException {
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    int leaves = 0;
    for (String word : Tokens.of(new ChineseTokenizer(), text)) {
      List<Query> perField =
          FIELDS.stream()
              .map(field -> new QueryBuilder(analyzer).createBooleanQuery(field, word))
              .filter(Objects::nonNull)
              .toList();
      Query clause = new DisjunctionMaxQuery(perField, 0);
      if (leaves + ClauseBudget.leaves(clause) <= IndexSearcher.getMaxClauseCount()) {
        leaves += ClauseBudget.leaves(clause);
        query.add(clause, BooleanClause.Occur.SHOULD);
      }
    }
    List<String> ids = new ArrayList<>();
    StoredFields stored = searcher.storedFields();
    for (ScoreDoc hit : searcher.search(query.build(), depth).scoreDocs) {
      ids.add(stored.document(hit.doc).get("id"));
    }
    return ids;
  }

  @Override
  public void close() {
    analyzer.close();
  }
}
