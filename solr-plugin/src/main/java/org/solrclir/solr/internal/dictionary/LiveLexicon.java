package org.solrclir.solr.internal.dictionary;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.RemovalCause;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Origin;
import org.solrclir.model.Translation;
import org.solrclir.solr.internal.dictionary.CollectionDictionary.State;
import org.solrclir.solr.internal.store.LiveValue;
import org.solrclir.solr.internal.store.LiveValues;

/**
 * The lexicons that a core translates with. From the bottom: the bundled one, the mined rows, the
 * adapted rows, the configset's files and the user's rows. The stored rows are those of the
 * collections that a request searches, which need not include the core's own.
 */
public final class LiveLexicon {
  /** The most sets of several collections whose merged layers are kept. */
  private static final int MAX_MERGED = 16;

  /** The dictionary of some collections at one moment. */
  public static final class Snapshot {
    private final List<State> states;
    private final MergedLayer mined;
    private final MergedLayer adapted;
    private final Layer configured;
    private final MergedLayer user;
    private final LayeredLexicon lexicon;
    private final Map<Object, Object> derived = new ConcurrentHashMap<>();

    private Snapshot(
        List<State> states,
        MergedLayer mined,
        MergedLayer adapted,
        Layer configured,
        MergedLayer user) {
      this.states = states;
      this.mined = mined;
      this.adapted = adapted;
      this.configured = configured;
      this.user = user;
      lexicon =
          LayeredLexicon.bundled()
              .with(mined.layer())
              .with(adapted.layer())
              .with(configured)
              .with(user.layer());
    }

    /** This dictionary with other rows in place of the adapted layer's. Nothing is stored. */
    public Snapshot withAdapted(List<LexiconRow> rows) {
      Layer trial = new Layer(rows, Origin.ADAPTED, lexicon.compiled().folding());
      return new Snapshot(states, mined, MergedLayer.of(List.of(trial)), configured, user);
    }

    /** The same instance until the dictionary changes, so that caches can use it as a key. */
    public LayeredLexicon lexicon() {
      return lexicon;
    }

    /** The translation, with a note for each layer that could not be read. */
    public Translation noted(Translation translation) {
      Translation noted = translation;
      for (String note : states.stream().flatMap(State::notes).toList()) {
        noted = noted.withNote(note);
      }
      return noted;
    }

    /** What an owner makes of this lexicon. It is made once, and dropped with the lexicon. */
    @SuppressWarnings("unchecked")
    public <T> T derived(Object owner, Function<Lexicon, T> make) {
      return (T) derived.computeIfAbsent(owner, absent -> make.apply(lexicon));
    }

    /**
     * A mined row's pair, if it was learned while indexing and no collection has it from a user.
     */
    Optional<LearnedPair> learned(LexiconRow row) {
      Optional<TermMemory> memory = Optional.empty();
      for (State state : states) {
        StoredLayer stored = state.mined().value();
        Optional<LexiconRow> held = Edit.counterpart(stored.layer(), row);
        if (held.isPresent() && stored.memoryOf(held.get()).isEmpty()) {
          return Optional.empty();
        }
        memory = memory.or(() -> stored.memoryOf(row));
      }
      return memory.map(found -> LearnedPair.of(row, found));
    }
  }

  private final boolean inCloud;
  private final CollectionDictionary own;
  private final OtherCollections others;
  private final Layer configured;
  private volatile Consumer<Lexicon> onOutdated = lexicon -> {};

  /** One collection's snapshot copies no rows, so it does not count towards the limit. */
  private final Cache<List<CollectionDictionary>, Snapshot> snapshots =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_MERGED)
          .weigher((List<CollectionDictionary> key, Snapshot value) -> key.size() > 1 ? 1 : 0)
          .removalListener(
              (List<CollectionDictionary> key, Snapshot old, RemovalCause cause) ->
                  onOutdated.accept(old.lexicon()))
          .build();

  /** Follows the dictionaries of the collections that are searched through a core. */
  public LiveLexicon(SolrCore core, Layer configured) {
    String name =
        Objects.requireNonNullElse(core.getCoreDescriptor().getCollectionName(), core.getName());
    this.inCloud = core.getCoreContainer().isZooKeeperAware();
    this.own = new CollectionDictionary(name, LiveValues.of(core));
    this.others = new OtherCollections(core.getCoreContainer(), this::forget);
    this.configured = configured;
    core.addCloseHook(others);
  }

  /** Names the one listener that is told of each lexicon which will not be given out again. */
  public void onOutdated(Consumer<Lexicon> listener) {
    onOutdated = listener;
  }

  /**
   * The dictionary for a request: the same instance until it changes. The response then depends on
   * more than the index, and so is kept from HTTP caches.
   */
  public Snapshot get(SolrQueryRequest request) {
    HttpCaching.forbid(request);
    List<CollectionDictionary> searched = searchedBy(request);
    Snapshot known = snapshots.getIfPresent(searched);
    return known != null && known.states.equals(states(searched)) ? known : refresh(searched);
  }

  /** How many layers of the followed dictionaries are known to be damaged or too new. */
  public long unreadableLayers() {
    return own.unreadableLayers()
        + others.all().stream().mapToLong(CollectionDictionary::unreadableLayers).sum();
  }

  private List<CollectionDictionary> searchedBy(SolrQueryRequest request) {
    if (!inCloud) {
      return List.of(own);
    }
    List<CollectionDictionary> searched =
        SearchedCollections.of(request).stream()
            .map(name -> name.equals(own.name()) ? Optional.of(own) : others.named(name))
            .flatMap(Optional::stream)
            .toList();
    return searched.isEmpty() ? List.of(own) : searched;
  }

  private static List<State> states(List<CollectionDictionary> dictionaries) {
    return dictionaries.stream().map(CollectionDictionary::state).toList();
  }

  private Snapshot refresh(List<CollectionDictionary> searched) {
    Snapshot fresh = snapshots.asMap().compute(searched, (key, known) -> next(known, states(key)));
    // A collection may have been deleted meanwhile.
    List<CollectionDictionary> followed = others.all();
    searched.stream().filter(one -> one != own && !followed.contains(one)).forEach(this::forget);
    return fresh;
  }

  private Snapshot next(Snapshot known, List<State> states) {
    if (known != null && known.states.equals(states)) {
      return known;
    }
    List<Layer> mined = layers(states, State::mined);
    List<Layer> adapted = layers(states, State::adapted);
    List<Layer> user = layers(states, State::user);
    return known == null
        ? new Snapshot(
            states,
            MergedLayer.of(mined),
            MergedLayer.of(adapted),
            configured,
            MergedLayer.of(user))
        : new Snapshot(
            states,
            known.mined.with(mined),
            known.adapted.with(adapted),
            configured,
            known.user.with(user));
  }

  private static List<Layer> layers(
      List<State> states, Function<State, LiveValue.Copy<StoredLayer>> which) {
    return states.stream().map(state -> which.apply(state).value().layer()).toList();
  }

  private void forget(CollectionDictionary dropped) {
    snapshots.asMap().keySet().removeIf(searched -> searched.contains(dropped));
  }
}
