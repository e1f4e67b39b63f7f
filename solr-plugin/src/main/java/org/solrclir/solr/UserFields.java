package org.solrclir.solr;

import java.util.function.Predicate;
import org.apache.solr.search.ExtendedDismaxQParser;
import org.apache.solr.search.QParser;

/** The fields that a user may name in a query, by edismax's own reading of {@code uf}. */
final class UserFields extends ExtendedDismaxQParser implements Predicate<String> {

  UserFields(QParser outer) {
    super("", outer.getLocalParams(), outer.getParams(), outer.getReq());
  }

  /** Edismax escapes the colon after a name that is no allowed field. */
  @Override
  public boolean test(String name) {
    return rebuildUserQuery(splitIntoClauses(name + ":x", false), false).startsWith(name + ':');
  }
}
