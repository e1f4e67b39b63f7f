package org.solrclir.solr;

import java.io.IOException;
import java.util.function.DoubleSupplier;
import org.apache.solr.common.SolrDocument;
import org.apache.solr.request.SolrQueryRequestBase;
import org.apache.solr.util.RTimerTree;

/** A request to the test core whose clock the test controls. */
final class ClockedRequest extends SolrQueryRequestBase {
  /** A request that has been running for as many milliseconds as {@code clock} says. */
  ClockedRequest(TestCore test, DoubleSupplier clock, String... params) {
    super(
        test.solr.getCoreContainer().getCore("test"),
        Found.params(params),
        new RTimerTree() {
          @Override
          public double getTime() {
            return clock.getAsDouble();
          }
        });
  }

  /** A hit with this title, and a transformer's translation of it in {@code t}. */
  @SuppressWarnings("deprecation") // Its successor came with Solr 9.9.
  SolrDocument translate(String transformer, String title) throws IOException {
    SolrDocument hit = new SolrDocument();
    hit.setField("title", title);
    getCore()
        .getTransformerFactory(transformer)
        .create("t", Found.params("f", "title"), this)
        .transform(hit, 0);
    return hit;
  }

  @Override
  public void close() {
    super.close();
    getCore().close();
  }
}
