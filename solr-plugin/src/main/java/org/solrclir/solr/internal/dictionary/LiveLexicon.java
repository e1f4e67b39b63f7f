package org.solrclir.solr.internal.dictionary;

import java.util.List;
import java.util.Optional;
import org.apache.solr.core.SolrCore;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Origin;

/**
 * The lexicon that a core translates with. From the bottom: the bundled one, the mined rows, the
 * adapted rows, the configset's files and the user's rows.
 */
public final class LiveLexicon {
  /** The dictionary at one moment. */
  public static final class Snapshot {
    private final StoredLayer mined;
    private final Layer adapted;
    private final Layer configured;
    private final Layer user;
    private final LayeredLexicon lexicon;

    private Snapshot(StoredLayer mined, Layer adapted, Layer configured, Layer user) {
      this.mined = mined;
      this.adapted = adapted;
      this.configured = configured;
      this.user = user;
      lexicon =
          LayeredLexicon.bundled().with(mined.layer()).with(adapted).with(configured).with(user);
    }

    /** This dictionary with other rows in place of the adapted layer's. Nothing is stored. */
    public Snapshot withAdapted(List<LexiconRow> rows) {
      Layer trial = new Layer(rows, Origin.ADAPTED, lexicon.compiled().folding());
      return new Snapshot(mined, trial, configured, user);
    }

    /** The same instance until the dictionary changes, so that caches can use it as a key. */
    public LayeredLexicon lexicon() {
      return lexicon;
    }

    /** A mined row's pair, if it was learned while indexing. */
    Optional<LearnedPair> learned(LexiconRow row) {
      return mined.memoryOf(row).map(memory -> LearnedPair.of(row, memory));
    }
  }

  private final LiveLayer mined;
  private final LiveLayer adapted;
  private final LiveLayer user;
  private final Layer configured;
  private volatile Snapshot snapshot;

  /** Follows the dictionary of the core's collection. */
  public LiveLexicon(SolrCore core, Layer configured) {
    this.mined = new LiveLayer(core, Origin.MINED);
    this.adapted = new LiveLayer(core, Origin.ADAPTED);
    this.user = new LiveLayer(core, Origin.USER);
    this.configured = configured;
  }

  /** The same instance until the dictionary changes. */
  public Snapshot get() {
    Snapshot known = snapshot;
    return isCurrent(known) ? known : refresh();
  }

  private boolean isCurrent(Snapshot known) {
    return known != null
        && known.mined == mined.get()
        && known.adapted == adapted.get().layer()
        && known.user == user.get().layer();
  }

  private synchronized Snapshot refresh() {
    if (!isCurrent(snapshot)) {
      snapshot = new Snapshot(mined.get(), adapted.get().layer(), configured, user.get().layer());
    }
    return snapshot;
  }
}
