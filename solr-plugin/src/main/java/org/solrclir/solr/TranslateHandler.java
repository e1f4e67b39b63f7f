package org.solrclir.solr;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.security.AuthorizationContext;
import org.apache.solr.security.PermissionNameProvider;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.parser.QueryErrors;
import org.solrclir.solr.internal.parser.QueryRole;
import org.solrclir.solr.internal.parser.SourceQuery;
import org.solrclir.solr.internal.parser.TranslatedQuery;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.HandlerParams;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.shards.ShardProtocol;
import org.solrclir.solr.internal.translation.TranslationService;

/** Answers with the {@code clir} section alone. It takes the parameters that the parser takes. */
public final class TranslateHandler extends RequestHandlerBase {

  @Override
  public void init(NamedList<?> args) {
    super.init(args);
    Settings.ofHandler(args, "the translate handler").refuseTheRest();
  }

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws SyntaxError {
    response.setHttpCaching(false);
    TranslationService service = ClirQParserPlugin.serviceOf(request.getCore());
    if (ShardProtocol.isQuestion(request)) {
      service.answerQuestion(request, response);
    } else if (ClirParams.showsSection(request)) {
      HandlerParams.inheritFromSelect(request);
      QueryErrors.reported(() -> translate(request, service, response));
    } else {
      throw new SolrException(
          SolrException.ErrorCode.FORBIDDEN, "translations are not shown: clir.section is false");
    }
  }

  /** Shows the translation that a search would use. Only its query's size says what is pruned. */
  private static Translation translate(
      SolrQueryRequest request, TranslationService service, SolrQueryResponse response)
      throws SyntaxError, IOException {
    SolrParams params = request.getParams();
    SourceQuery source = new SourceQuery(params.get(CommonParams.Q, ""), null, params, request);
    Supplier<List<String>> shards = () -> RequestScope.shardsIfSearched(request);
    Translation full = service.translate(source.toTranslate(), shards);
    Translation kept = TranslatedQuery.build(source, QueryRole.MAIN, full, service).translation();
    service.show(source.toTranslate(), kept, shards, response);
    return kept;
  }

  @Override
  public String getDescription() {
    return "Translates a query without searching for it";
  }

  @Override
  public Category getCategory() {
    return Category.QUERY;
  }

  @Override
  public PermissionNameProvider.Name getPermissionName(AuthorizationContext request) {
    return PermissionNameProvider.Name.READ_PERM;
  }
}
