package org.solrclir.solr.internal.dictionary;

import org.apache.solr.core.SolrCore;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Origin;

/**
 * The lexicon that a core translates with. From the bottom: the bundled one, the mined rows, the
 * configset's files and the user's rows.
 */
public final class LiveLexicon {
  private record Stack(Layer mined, Layer user, LayeredLexicon lexicon) {}

  private final LiveLayer mined;
  private final LiveLayer user;
  private final Layer configured;
  private volatile Stack stack;

  /** Follows the dictionary of the core's collection. */
  public LiveLexicon(SolrCore core, Layer configured) {
    this.mined = new LiveLayer(core, Origin.MINED);
    this.user = new LiveLayer(core, Origin.USER);
    this.configured = configured;
  }

  /** The same instance until the dictionary changes, so that caches can use it as a key. */
  public LayeredLexicon get() {
    Stack known = stack;
    return isCurrent(known) ? known.lexicon() : restack();
  }

  private boolean isCurrent(Stack known) {
    return known != null && known.mined() == mined.get() && known.user() == user.get();
  }

  private synchronized LayeredLexicon restack() {
    if (!isCurrent(stack)) {
      Layer below = mined.get();
      Layer above = user.get();
      stack =
          new Stack(
              below, above, LayeredLexicon.bundled().with(below).with(configured).with(above));
    }
    return stack.lexicon();
  }
}
