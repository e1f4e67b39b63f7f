package org.solrclir.solr.internal.suggest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.lucene.search.Query;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.SyntaxError;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.corpus.IndexCorpus;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.suggest.Completer;
import org.solrclir.internal.suggest.Completion;
import org.solrclir.internal.suggest.Spelling;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.solr.internal.parser.SourceQuery;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.request.TranslationRequest;
import org.solrclir.solr.internal.shards.IndexVersion;
import org.solrclir.solr.internal.translation.TranslationService;

/**
 * Suggests queries for one core: the lexicon completes the prefix, the index's counts make a
 * shortlist, and a trial search keeps what has hits.
 */
public final class Suggester {
  static final int MAX_ROWS = 50;
  private static final int DEFAULT_ROWS = 10;
  private static final int MAX_LENGTH = 200;
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

  /** Any word with no syntax, which is searched in the request's default fields. */
  private static final String PLAIN_WORD = "word";

  private final SuggestionCache cache = new SuggestionCache();

  /** Adds the suggestions to the response, or on a shard, the counts that it was asked for. */
  public SolrQueryResponse respond(
      SolrQueryRequest request, TranslationService service, SolrQueryResponse response)
      throws IOException, SyntaxError {
    SolrParams params = request.getParams();
    String text = text(params);
    int rows = rows(params);
    TranslationRequest plain = read(PLAIN_WORD, request);
    service.check(params);
    Corpus corpus = new IndexCorpus(request.getSearcher().getRawReader(), plain.fields());
    if (ShardedDocuments.isMessage(request)) {
      ShardedDocuments.answer(
          request, new LocalDocuments(plain, corpus, service), service, response);
      return response;
    }
    List<String> shards = RequestScope.shardsIfSearched(request);
    List<Suggestion> suggestions;
    if (shards.isEmpty()) {
      LocalDocuments local = new LocalDocuments(plain, corpus, service);
      TrialSearch search = new TrialSearch(request, service, shards, local, corpus);
      suggestions = cachedOrNew(text, rows, search, local.filters());
    } else {
      Documents all = new ShardedDocuments(request, service.shards(plain, shards), corpus);
      suggestions = suggest(text, rows, new TrialSearch(request, service, shards, all, corpus));
    }
    response.add("suggestions", suggestions.stream().map(Suggestion::toMap).toList());
    return response;
  }

  /** A text as the main query of a search with this request's parameters. */
  static TranslationRequest read(String text, SolrQueryRequest request) throws SyntaxError {
    return new SourceQuery(text, null, request.getParams(), request).toTranslate();
  }

  private static String text(SolrParams params) {
    String typed = params.get(CommonParams.Q, "");
    if (typed.length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "q has " + typed.length() + " characters; the limit for suggestions is " + MAX_LENGTH);
    }
    return SPACES.matcher(typed).replaceAll(" ").strip();
  }

  private static int rows(SolrParams params) {
    String rows =
        ClirParams.values(params, CommonParams.ROWS).findFirst().orElse("" + DEFAULT_ROWS);
    if (!rows.matches("\\d{1,9}") || Integer.parseInt(rows) > MAX_ROWS) {
      throw new IllegalArgumentException(
          "rows must be a whole number from 0 to " + MAX_ROWS + ", not '" + rows + "'");
    }
    return Integer.parseInt(rows);
  }

  private List<Suggestion> cachedOrNew(
      String text, int rows, TrialSearch search, List<Query> filters)
      throws IOException, SyntaxError {
    SolrParams params = search.request().getParams();
    // A field's clause may hold NOW, and a time limit may cut a translation short.
    if (!ClirParams.usesCache(params)
        || text.contains(":")
        || params.get(CommonParams.TIME_ALLOWED) != null) {
      return suggest(text, rows, search);
    }
    var answers =
        cache.of(
            IndexVersion.of(search.request()),
            search.service().dictionary(search.request()).lexicon());
    SuggestionCache.Key key = new SuggestionCache.Key(params.toQueryString(), filters);
    List<Suggestion> answer = answers.getIfPresent(key);
    if (answer == null) {
      answer = suggest(text, rows, search);
      answers.put(key, answer);
    }
    return answer;
  }

  private static List<Suggestion> suggest(String text, int rows, TrialSearch search)
      throws IOException, SyntaxError {
    if (text.isEmpty() || rows == 0) {
      return List.of();
    }
    SolrParams params = search.request().getParams();
    Region region = ClirParams.region(params).orElse(Region.ANY);
    Completer completer = new Completer(search.service().lexicon(search.request()), text, region);
    List<Shortlist.Item> afterSpace = new ArrayList<>();
    for (Spelling spelling : spellings(text, completer, search.documents())) {
      List<Completion> completions = completer.complete(spelling);
      List<Shortlist.Item> items = Shortlist.of(completions, search.documents(), search.corpus());
      List<Suggestion> suggestions = search.together(items, rows);
      if (!suggestions.isEmpty()) {
        return suggestions;
      }
      // Only the longest prefix's: "lan ya" is not "lan" and a word that starts with "ya".
      items.stream()
          .filter(item -> item.completion().head().equals(completions.get(0).head()))
          .filter(item -> item.completion().head().endsWith(" "))
          .forEach(afterSpace::add);
    }
    return search.apart(afterSpace, rows);
  }

  /** The ways to read the prefix, of which the first that has suggestions is taken. */
  private static List<Spelling> spellings(String text, Completer completer, Documents documents) {
    List<Spelling> spellings = new ArrayList<>();
    if (Languages.of(text) == Language.CHINESE) {
      spellings.add(Spelling.CHARACTERS);
    }
    if (completer.endsInLetters()) {
      CorpusStatistics statistics = documents.statistics();
      spellings.add(Spelling.PINYIN);
      if (statistics.hasChinese()) {
        spellings.add(spellings.size() - (statistics.hasMuchChinese() ? 1 : 0), Spelling.ENGLISH);
      }
    }
    return spellings;
  }
}
