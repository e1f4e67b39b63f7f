package org.solrclir.solr.internal.remote;

import java.io.Closeable;
import java.io.IOException;

/** A server that translates plain text. Threads may share it. */
public interface TranslationServer extends Closeable {
  /** The address, which holds no secret. */
  String url();

  /**
   * Asks once. A refusal or a bad reply that is due to these texts or their language is no
   * exception, since the server may do well with the next batch.
   *
   * @throws IOException if the server is out of order; a {@link PassingFault} if that may pass
   */
  Translations translate(Batch batch) throws IOException;
}
