package org.solrclir.internal.lexicon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** The layers' rows for one term that count for a reader in one region, and what they add up to. */
final class TermRows {
  /** How far a row of weight 1 leads the heaviest sense below it. */
  private static final double LEAD = 1.5;

  /** The same for a single sighting, which stays well behind the dictionary's best sense. */
  private static final double SINGLE_SIGHTING_SHARE = 0.1;

  /**
   * A row that counts.
   *
   * @param key that of its translation
   * @param confidence its weight, or half of that if it is for another region
   */
  private record Row(LexiconRow row, String key, double confidence, boolean seenOnce) {}

  private record LayerRows(Origin origin, List<Row> rows) {}

  private final LayeredLexicon lexicon;
  private final Language from;
  private final String term;
  private final Region region;

  /** Of the layers that have rows for the term, lowest first. */
  private final List<LayerRows> layers = new ArrayList<>();

  private final Set<String> banned = new HashSet<>();

  /** The rows for the term that has this key. */
  TermRows(LayeredLexicon lexicon, Language from, String term, Region region) {
    this.lexicon = lexicon;
    this.from = from;
    this.term = term;
    this.region = region;
    for (Layer layer : lexicon.layers()) {
      List<LexiconRow> rows = lexicon.rows(layer, from, term);
      if (!rows.isEmpty()) {
        add(layer.origin(), rows);
      }
    }
  }

  /**
   * A ban overrules the other rows of its layer, whatever their order. A higher layer lifts it only
   * with a row that applies to the reader.
   */
  private void add(Origin origin, List<LexiconRow> rows) {
    Set<String> bannedHere = new HashSet<>();
    rows.stream()
        .filter(row -> row.isBan() && (row.region() == Region.ANY || row.region() == region))
        .forEach(ban -> bannedHere.add(key(ban)));
    List<Row> counted = new ArrayList<>();
    for (LexiconRow row : rows) {
      String key = key(row);
      boolean applies = applies(row);
      if (row.isBan() ? applies : !bannedHere.contains(key) && (applies || !banned.contains(key))) {
        boolean once = origin == Origin.MINED && lexicon.sighted(row) == Sighted.ONCE;
        counted.add(new Row(row, key, row.weight() * (applies ? 1 : 0.5), once));
        banned.remove(key);
        if (applies) {
          dropAdapted(key);
        }
      }
    }
    banned.addAll(bannedHere);
    layers.add(new LayerRows(origin, counted));
  }

  /**
   * A higher layer's row takes the place of an adapted one for its pair, so it can lower it too.
   */
  private void dropAdapted(String key) {
    layers.stream()
        .filter(layer -> layer.origin() == Origin.ADAPTED)
        .forEach(layer -> layer.rows().removeIf(row -> row.key().equals(key)));
  }

  private String key(LexiconRow row) {
    return lexicon.key(row.term(from.other()));
  }

  private boolean applies(LexiconRow row) {
    return row.region() == Region.ANY || region == Region.ANY || row.region() == region;
  }

  /** The dictionary's senses of the term, with each layer's rows blended in. */
  List<Sense> blend(List<Sense> listed) {
    List<Sense> senses = listed;
    for (LayerRows layer : layers) {
      senses = blend(layer, senses);
    }
    return senses;
  }

  /** A row of weight w takes the fraction w of the {@link #LEAD}, so a row of weight 1 leads. */
  private List<Sense> blend(LayerRows layer, List<Sense> below) {
    Map<String, Sense> senses = new LinkedHashMap<>();
    below.forEach(sense -> senses.putIfAbsent(lexicon.key(sense.text()), sense));
    double lead = below.isEmpty() ? 1 : LEAD * below.get(0).weight();
    for (Row row : layer.rows()) {
      List<Sense> rivals = row.seenOnce() ? withLemmas(below) : List.of();
      if (row.row().isBan()) {
        senses.remove(row.key());
      } else if (rivals.isEmpty() || isOf(rivals.get(0), row)) {
        senses.put(row.key(), blend(row, senses.get(row.key()), lead, layer.origin()));
      } else if (rivals.stream().noneMatch(sense -> isOf(sense, row))) {
        senses.putIfAbsent(row.key(), singleSighting(row, rivals.get(0)));
      }
    }
    double total = Math.max(1, senses.values().stream().mapToDouble(Sense::weight).sum());
    return senses.values().stream()
        .map(sense -> sense.withWeight(sense.weight() / total))
        .sorted(Sense.BY_WEIGHT)
        .toList();
  }

  private Sense blend(Row row, Sense known, double lead, Origin origin) {
    double confidence = row.confidence();
    return new Sense(
        row.row().term(from.other()),
        confidence * lead + (known == null ? 0 : (1 - confidence) * known.weight()),
        Math.max(confidence, known == null ? 0 : known.reverseWeight()),
        known == null ? PartOfSpeech.UNKNOWN : known.partOfSpeech(),
        Region.ANY,
        origin);
  }

  private Sense singleSighting(Row row, Sense best) {
    double share = SINGLE_SIGHTING_SHARE * row.confidence();
    return new Sense(
        row.row().term(from.other()),
        share * best.weight(),
        share,
        PartOfSpeech.UNKNOWN,
        Region.ANY,
        Origin.MINED,
        Map.of(Sighted.SINGLE_SIGHTING, 1.0));
  }

  private boolean isOf(Sense sense, Row row) {
    return lexicon.key(sense.text()).equals(row.key());
  }

  /** The dictionary knows an inflected word through its lemmas. */
  private List<Sense> withLemmas(List<Sense> own) {
    List<Sense> all = new ArrayList<>(own);
    lexicon.lemmas(term).forEach(lemma -> all.addAll(lexicon.compiled().senses(from, lemma)));
    return all;
  }

  /** See {@link LayeredLexicon#confidences}. */
  Map<String, Double> confidences() {
    Map<String, Double> confidences = new HashMap<>();
    layers.forEach(
        layer -> layer.rows().forEach(row -> confidences.put(row.key(), row.confidence())));
    return confidences;
  }

  /** See {@link LayeredLexicon#onlySenses}. */
  List<Sense> onlySenses() {
    Map<String, Sense> only = new LinkedHashMap<>();
    for (LayerRows layer : layers) {
      List<Row> kept =
          layer.rows().stream()
              .filter(row -> row.row().onlyFrom().contains(from) && applies(row.row()))
              .toList();
      if (!kept.isEmpty()) {
        only.clear();
      } else if (layer.origin() == Origin.PICK && !only.isEmpty()) {
        kept = layer.rows();
      }
      kept.forEach(row -> only.put(row.key(), blend(row, null, 1, layer.origin())));
      layer.rows().stream().filter(row -> row.row().isBan()).forEach(ban -> only.remove(ban.key()));
    }
    return List.copyOf(only.values());
  }
}
