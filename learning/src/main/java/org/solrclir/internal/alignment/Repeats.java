package org.solrclir.internal.alignment;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The words and runs of words that could be terms, and that several sentences have. */
final class Repeats {
  private final List<Repeat> all = new ArrayList<>();
  private final List<IntList> bySentence = new ArrayList<>();

  /** Where a run of words starts. */
  record Place(int sentence, int start) {}

  /**
   * A run of words.
   *
   * @param id its index in {@link #all}
   * @param sentences how many sentences have it
   */
  record Repeat(int id, Wording wording, List<Place> places, int sentences) {}

  /** Grows runs a word at a time, since a run can be frequent only if its beginning is. */
  Repeats(List<Wording> sentences, int maxWords, int minSentences) {
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < sentences.size(); i++) {
      bySentence.add(new IntArrayList());
      for (int start = 0; start < sentences.get(i).size(); start++) {
        if (sentences.get(i).get(start).content()) {
          places.add(new Place(i, start));
        }
      }
    }
    grow(sentences, places, 1, maxWords, minSentences);
  }

  private void grow(
      List<Wording> sentences, List<Place> places, int length, int maxWords, int minSentences) {
    Map<String, List<Place>> byLastWord = new LinkedHashMap<>();
    for (Place place : places) {
      Wording sentence = sentences.get(place.sentence());
      int last = place.start() + length - 1;
      if (last < sentence.size() && (length == 1 || sentence.get(last).joined())) {
        byLastWord.computeIfAbsent(sentence.get(last).key(), key -> new ArrayList<>()).add(place);
      }
    }
    for (List<Place> run : byLastWord.values()) {
      int[] having = run.stream().mapToInt(Place::sentence).distinct().toArray();
      if (having.length < minSentences) {
        continue;
      }
      int start = run.get(0).start();
      Wording wording = sentences.get(having[0]).part(start, start + length);
      if (wording.get(length - 1).content()) {
        Arrays.stream(having).forEach(sentence -> bySentence.get(sentence).add(all.size()));
        all.add(new Repeat(all.size(), wording, run, having.length));
      }
      if (length < maxWords) {
        grow(sentences, run, length + 1, maxWords, minSentences);
      }
    }
  }

  List<Repeat> all() {
    return all;
  }

  /** The ids of the runs that a sentence has. */
  IntList in(int sentence) {
    return bySentence.get(sentence);
  }
}
