package org.solrclir.internal.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.Lattice;
import org.solrclir.internal.lattice.Reading;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lattice.Word;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;

/**
 * Translates a word from its parts, whose other senses its own gloss would hide. What is put
 * together counts only if the index has it.
 */
public final class Compounds {
  private static final int SENSES_OF_A_PART = 3;

  /** In sequence, the other parts vouch for a lighter sense. */
  private static final int SENSES_IN_SEQUENCE = 5;

  private static final int MAX_SEQUENCES = 25;
  private static final int MAX_PARTS = 3;

  private Compounds() {}

  /** See {@link SenseSource}. */
  public static Expansion expand(Segmentation segmentation, Expansion earlier) {
    return earlier.map((i, senses) -> senses.plusGuesses(of(i, segmentation)));
  }

  /** What may be made of a word's parts, or of it and a neighbour. */
  private static List<Sense> of(int index, Segmentation segmentation) {
    List<Word> words = segmentation.words();
    Reading word = words.get(index).reading();
    List<Sense> senses = new ArrayList<>();
    for (Word.Rival rival : words.get(index).rivals()) {
      if (rival.reading().overlap(word) == rival.reading().length()) {
        senses.addAll(alone(rival.reading(), Senses.INFERRED * Math.sqrt(rival.probability())));
      }
    }
    if (word.kind() == Reading.Kind.WORD) {
      senses.addAll(fromParts(word, segmentation.lattice()));
      for (int next = Math.max(1, index); next < Math.min(words.size(), index + 2); next++) {
        Reading first = words.get(next - 1).reading();
        Reading second = words.get(next).reading();
        if (first.end() == second.start()) {
          senses.addAll(joined(first, second));
        }
      }
    }
    return senses;
  }

  /** Each part's translations alone, and all parts' together. */
  private static List<Sense> fromParts(Reading word, Lattice lattice) {
    Sense first = word.senses().get(0);
    if (word.length() < 2 || word.isUsers() || isName(first) || first.origin() == Origin.NUMBER) {
      return List.of();
    }
    List<Reading> smaller =
        lattice.startingIn(word.start(), word.end()).stream()
            .filter(r -> r.length() < word.length() && r.kind() != Reading.Kind.GUESS)
            .toList();
    List<Reading> path = new Lattice(lattice.query(), word.start(), word.end(), smaller).bestPath();
    List<Reading> parts = path.stream().filter(part -> part.kind() == Reading.Kind.WORD).toList();
    List<Sense> senses = new ArrayList<>();
    parts.forEach(part -> senses.addAll(alone(part, Senses.PARTIAL)));
    // Without spaces, the parts are looked for as one word only.
    boolean spaced = Languages.rulesOf(first.text()).separatesWords();
    boolean complete = path.stream().noneMatch(part -> part.kind() == Reading.Kind.LITERAL);
    if (complete && spaced && word.length() > 2 && parts.size() >= 2 && parts.size() <= MAX_PARTS) {
      senses.addAll(inSequence(parts));
    }
    if (complete && word.length() > 2 && parts.size() == 2) {
      senses.addAll(joined(parts.get(0), parts.get(1)));
    }
    return senses;
  }

  /** A term such as "Bluetooth earphones" only starts with a name, and its noun has synonyms. */
  private static boolean isName(Sense sense) {
    int lastWord = sense.text().lastIndexOf(' ') + 1;
    return sense.partOfSpeech() == PartOfSpeech.NAME
        && (lastWord == 0 || !Character.isLowerCase(sense.text().charAt(lastWord)));
  }

  private static List<Sense> alone(Reading part, double share) {
    SenseFeature[] features =
        part.length() == 1
            ? new SenseFeature[] {SenseFeature.PART, SenseFeature.CHARACTER_PART}
            : new SenseFeature[] {SenseFeature.PART};
    return heaviest(part).stream()
        .map(
            sense ->
                Senses.compound(
                    sense.text(), share * sense.weight(), sense.reverseWeight(), features))
        .toList();
  }

  /** One translation of each part, weighed by the geometric mean of their weights. */
  private static List<Sense> inSequence(List<Reading> parts) {
    Map<String, Double> sequences = Map.of("", 1.0);
    for (Reading part : parts) {
      Map<String, Double> longer = new LinkedHashMap<>();
      sequences.forEach(
          (start, weight) ->
              part.senses().stream()
                  .limit(SENSES_IN_SEQUENCE)
                  .filter(next -> !start.contains(next.text()))
                  .forEach(
                      next ->
                          longer.put((start + ' ' + next.text()).strip(), weight * next.weight())));
      sequences = longer;
    }
    return sequences.entrySet().stream()
        .map(
            sequence ->
                Senses.compound(
                    sequence.getKey(),
                    Senses.INFERRED * Math.pow(sequence.getValue(), 1.0 / parts.size()),
                    0.5,
                    SenseFeature.SEQUENCE))
        .sorted(Sense.BY_WEIGHT)
        .limit(MAX_SEQUENCES)
        .toList();
  }

  /** The ways of writing the translations of two words as one, as in "changelog". */
  private static List<Sense> joined(Reading first, Reading second) {
    List<Sense> senses = new ArrayList<>();
    for (Sense x : heaviest(first)) {
      for (Sense y : heaviest(second)) {
        String text = x.text() + y.text();
        if (text.chars().allMatch(Character::isLetter)
            && Languages.rulesOf(text).mayJoin(x.text(), y.text())) {
          senses.add(
              Senses.compound(
                  text,
                  Senses.INFERRED * Math.sqrt(x.weight() * y.weight()),
                  0.5,
                  SenseFeature.JOINED));
        }
      }
    }
    return senses;
  }

  private static List<Sense> heaviest(Reading part) {
    return part.senses().subList(0, Math.min(SENSES_OF_A_PART, part.senses().size()));
  }
}
