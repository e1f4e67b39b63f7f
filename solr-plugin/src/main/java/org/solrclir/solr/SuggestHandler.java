package org.solrclir.solr;

import org.apache.solr.common.SolrException;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.search.SyntaxError;
import org.apache.solr.security.AuthorizationContext;
import org.apache.solr.security.PermissionNameProvider;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.parser.QueryErrors;
import org.solrclir.solr.internal.request.HandlerParams;
import org.solrclir.solr.internal.request.HiddenDocuments;
import org.solrclir.solr.internal.shards.ShardProtocol;
import org.solrclir.solr.internal.suggest.Suggester;
import org.solrclir.solr.internal.translation.TranslationService;

/**
 * Completes what a reader has typed to queries that have hits. It takes {@code q}, {@code rows},
 * {@code fq} and the parameters that the parser takes.
 */
public final class SuggestHandler extends RequestHandlerBase {
  private final Suggester suggester = new Suggester();

  @Override
  public void init(NamedList<?> args) {
    super.init(args);
    Settings.ofHandler(args, "the suggest handler").refuseTheRest();
  }

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws SyntaxError {
    response.setHttpCaching(false);
    if (HiddenDocuments.areIn(request, this)) {
      throw new SolrException(
          SolrException.ErrorCode.FORBIDDEN,
          "suggestions are not shown: clir.section is false, here or in another handler's invariants");
    }
    TranslationService service = ClirQParserPlugin.serviceOf(request.getCore());
    if (ShardProtocol.isQuestion(request)) {
      service.answerQuestion(request, response);
    } else {
      HandlerParams.inheritFromSelect(request);
      QueryErrors.reported(() -> suggester.respond(request, service, response));
    }
  }

  @Override
  public String getDescription() {
    return "Suggests queries while they are typed";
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
