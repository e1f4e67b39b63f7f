package org.solrclir.solr;

import java.io.IOException;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.security.AuthorizationContext;
import org.apache.solr.security.PermissionNameProvider;
import org.solrclir.solr.internal.ui.PageFiles;
import org.solrclir.solr.internal.ui.PageSettings;

/**
 * Serves the search page at {@code /clir/ui}. Its files are asked for by a parameter, since Solr
 * routes no path below this one once a handler is named {@code /clir}.
 */
public final class SearchPageHandler extends RequestHandlerBase {
  private static final String PAGE = "index.html";
  private static final String SETTINGS = "settings";
  private PageSettings settings;

  @Override
  public void init(NamedList<?> args) {
    super.init(args);
    settings = new PageSettings(args);
  }

  @Override
  public void handleRequestBody(SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    response.setHttpCaching(false);
    String name = request.getParams().get(PageFiles.PARAMETER, PAGE);
    if (name.equals(SETTINGS)) {
      response.add(SETTINGS, settings.describe(request));
    } else {
      PageFiles.serve(name, request, response);
    }
  }

  @Override
  public String getDescription() {
    return "Serves the cross-language search page";
  }

  @Override
  public PermissionNameProvider.Name getPermissionName(AuthorizationContext request) {
    return PermissionNameProvider.Name.READ_PERM;
  }
}
