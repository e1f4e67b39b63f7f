package org.solrclir.solr.internal.dictionary;

import java.security.Principal;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.CoreAdminParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.security.AuthorizationContext;
import org.apache.solr.security.AuthorizationPlugin;
import org.apache.solr.security.AuthorizationResponse;
import org.solrclir.solr.internal.request.RequestScope;

/** Finds the collections whose dictionaries count for a request in SolrCloud. */
final class SearchedCollections {
  private SearchedCollections() {}

  /**
   * The collections that a request searches and its user may read, in the order of their names.
   * Solr sets the parameter {@code collection} whenever they are not just the core's own, as for an
   * alias or on a node with the coordinator role, and passes it on to the shards.
   */
  static List<String> of(SolrQueryRequest request) {
    SolrParams params = request.getParams();
    String listed = params.get(CoreAdminParams.COLLECTION, "");
    boolean distributed =
        params.getBool(CommonParams.DISTRIB, true) || RequestScope.isShard(request);
    List<String> names =
        distributed && !listed.isBlank()
            ? StrUtils.splitSmart(listed, ",", true)
            : List.of(own(request));
    return names.stream().distinct().sorted().filter(name -> mayRead(request, name)).toList();
  }

  private static String own(SolrQueryRequest request) {
    return request.getCore().getCoreDescriptor().getCollectionName();
  }

  /**
   * Solr leaves the check of further collections to their shards, whose refusal a tolerant search
   * ignores. A dictionary is read from ZooKeeper, so it needs a check of its own.
   */
  private static boolean mayRead(SolrQueryRequest request, String collection) {
    AuthorizationPlugin rules = request.getCoreContainer().getAuthorizationPlugin();
    return rules == null
        || collection.equals(own(request))
        || rules.authorize(new Search(request, collection)).statusCode
            == AuthorizationResponse.OK.statusCode;
  }

  /** The same request by the same user, to one collection. */
  private static final class Search extends AuthorizationContext {
    private final SolrQueryRequest request;
    private final String collection;

    Search(SolrQueryRequest request, String collection) {
      this.request = request;
      this.collection = collection;
    }

    @Override
    public List<CollectionRequest> getCollectionRequests() {
      return List.of(new CollectionRequest(collection));
    }

    @Override
    public SolrParams getParams() {
      return request.getParams();
    }

    @Override
    public Principal getUserPrincipal() {
      return request.getUserPrincipal();
    }

    @Override
    public String getUserName() {
      return getUserPrincipal() == null ? null : getUserPrincipal().getName();
    }

    @Override
    public RequestType getRequestType() {
      return RequestType.READ;
    }

    @Override
    public String getResource() {
      return (String) request.getContext().getOrDefault(CommonParams.PATH, "/select");
    }

    @Override
    public Object getHandler() {
      return request.getCore().getRequestHandler(getResource());
    }

    @Override
    public String getHttpMethod() {
      return String.valueOf(request.getContext().getOrDefault("httpMethod", "GET"));
    }

    @Override
    public String getHttpHeader(String name) {
      return null;
    }

    @Override
    public Enumeration<String> getHeaderNames() {
      return Collections.emptyEnumeration();
    }

    @Override
    public String getRemoteAddr() {
      return null;
    }

    @Override
    public String getRemoteHost() {
      return null;
    }
  }
}
