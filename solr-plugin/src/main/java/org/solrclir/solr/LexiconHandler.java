package org.solrclir.solr;

import java.io.IOException;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.security.AuthorizationContext;
import org.apache.solr.security.PermissionNameProvider;
import org.apache.solr.util.plugin.SolrCoreAware;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.dictionary.LexiconRoute;

/** The route of a collection's dictionary: GET lists a layer, and POST changes it. */
public final class LexiconHandler extends RequestHandlerBase implements SolrCoreAware {
  private LexiconRoute route;

  @Override
  public void init(NamedList<?> args) {
    super.init(args);
    Settings.ofHandler(args, "the lexicon handler").refuseTheRest();
  }

  @Override
  public void inform(SolrCore core) {
    route = new LexiconRoute(core);
  }

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    response.setHttpCaching(false);
    route.answer(request, response);
  }

  @Override
  public String getDescription() {
    return "Lists and changes the collection's dictionary";
  }

  @Override
  public Category getCategory() {
    return Category.ADMIN;
  }

  @Override
  public PermissionNameProvider.Name getPermissionName(AuthorizationContext request) {
    return LexiconRoute.isWrite(request.getHttpMethod())
        ? PermissionNameProvider.Name.CONFIG_EDIT_PERM
        : PermissionNameProvider.Name.READ_PERM;
  }
}
