package org.solrclir.solr;

import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.QParser;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.security.AuthorizationContext;
import org.apache.solr.security.PermissionNameProvider;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.RequestScope;
import org.solrclir.solr.internal.shards.ShardProtocol;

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
    if (!ClirParams.showsSection(request) && !ShardProtocol.isQuestion(request)) {
      throw new SolrException(
          SolrException.ErrorCode.FORBIDDEN, "translations are not shown: clir.section is false");
    }
    RequestScope.asForSearch(request);
    String query = request.getParams().get(CommonParams.Q);
    QParser.getParser(query, ClirQParserPlugin.nameIn(request.getCore()), false, request)
        .getQuery();
    response.setHttpCaching(false);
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
