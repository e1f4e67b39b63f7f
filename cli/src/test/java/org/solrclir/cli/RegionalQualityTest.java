package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.solrclir.internal.association.Association;
import org.solrclir.internal.association.AssociationMethod;
import org.solrclir.internal.association.DirectTranslation;
import org.solrclir.internal.association.Equivalent;
import org.solrclir.internal.association.TransitiveTranslation;
import org.solrclir.internal.association.Variety;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** Prints the tables of docs/evaluation.md, and holds their figures to floors. */
class RegionalQualityTest {
  private static final List<Variety> COLUMNS =
      List.of(Variety.ENGLISH, Variety.MAINLAND, Variety.TAIWAN);
  private static final Pattern NOT_A_WORD = Pattern.compile("[^a-z0-9+#]+");
  private static final LayeredLexicon LEXICON = LayeredLexicon.bundled();

  private static final Map<Variety, String> TEXT = new EnumMap<>(Variety.class);
  private static final Map<Variety, String> ENGLISH_IN_TEXT = new EnumMap<>(Variety.class);
  private static final List<String> REGIONAL = new ArrayList<>();
  private static List<String> glossary;
  private static DirectTranslation direct;

  @BeforeAll
  static void read() throws IOException {
    Path mixed = TestData.folder("mixed-text");
    Map<Region, List<String>> texts = new EnumMap<>(Region.class);
    for (Region region : List.of(Region.CN, Region.TW)) {
      List<String> pieces = new ArrayList<>();
      new DocFiles(mixed.resolve("text." + region + ".jsonl")).forEach(d -> pieces.add(d.text()));
      texts.put(region, pieces);
      String folded = LEXICON.compiled().folding().fold(String.join("\n", pieces));
      TEXT.put(Variety.of(region), folded);
      ENGLISH_IN_TEXT.put(Variety.of(region), spaced(folded));
    }
    direct =
        new DirectTranslation(
            visitor -> texts.forEach((r, pieces) -> pieces.forEach(p -> visitor.accept(p, r))),
            LEXICON.compiled());
    glossary = Files.readAllLines(mixed.resolve("glossary.tsv"));
    for (String file : List.of("computing.tsv", "computing-wikibooks.tsv", "places.tsv")) {
      REGIONAL.addAll(Files.readAllLines(TestData.folder("regional-terms").resolve(file)));
    }
  }

  @Test
  void glossary() throws IOException {
    assertTrue(direct("glossary", glossary, Variety.ENGLISH, Variety.MAINLAND) > 38);
    assertTrue(direct("glossary", glossary, Variety.MAINLAND, Variety.ENGLISH) > 40);
  }

  @Test
  void eachRegion() throws IOException {
    assertTrue(direct("regional", REGIONAL, Variety.ENGLISH, Variety.MAINLAND) > 22);
    assertTrue(direct("regional", REGIONAL, Variety.ENGLISH, Variety.TAIWAN) > 28);
    assertTrue(direct("regional", REGIONAL, Variety.MAINLAND, Variety.ENGLISH) > 15);
    assertTrue(direct("regional", REGIONAL, Variety.TAIWAN, Variety.ENGLISH) > 17);
  }

  @Test
  void regionToRegion() throws IOException {
    Map<String, Set<String>> answers = answers(REGIONAL, Variety.MAINLAND, Variety.TAIWAN);
    answers.entrySet().removeIf(entry -> entry.getValue().contains(direct.key(entry.getKey())));
    for (boolean linking : List.of(false, true)) {
      Map<String, List<Equivalent>> found =
          new TransitiveTranslation(direct, AssociationMethod.WEIGHTED, linking)
              .translate(answers.keySet(), Variety.MAINLAND, Variety.TAIWAN);
      long answered = found.values().stream().filter(ranked -> !ranked.isEmpty()).count();
      String label = "CN to TW, " + (linking ? "linked, " : "unlinked, ") + answered + " answered";
      assertTrue(report(label, answers, found::get) > 4);
    }
  }

  /** Returns the weighted method's share of first places. */
  private static double direct(String name, List<String> rows, Variety from, Variety to)
      throws IOException {
    Map<String, Set<String>> answers = answers(rows, from, to);
    Map<String, List<Association>> found = direct.candidates(answers.keySet(), from, to);
    String label = name + ", " + from.code() + " to " + to.code() + ", ";
    Map<AssociationMethod, Double> first = new EnumMap<>(AssociationMethod.class);
    for (AssociationMethod method : AssociationMethod.values()) {
      first.put(method, report(label + method.code(), answers, t -> method.rank(found.get(t))));
    }
    Language language = from == Variety.ENGLISH ? Language.ENGLISH : Language.CHINESE;
    Map<String, Set<String>> unknown = new LinkedHashMap<>(answers);
    unknown
        .keySet()
        .removeIf(
            term ->
                LEXICON.senses(language, term, Region.ANY).stream()
                    .anyMatch(sense -> answers.get(term).contains(direct.key(sense.text()))));
    report(
        label + "weighted, new pairs",
        unknown,
        term -> AssociationMethod.WEIGHTED.rank(found.get(term)));
    return first.get(AssociationMethod.WEIGHTED);
  }

  /** The keys of the right answers, for each term of a row that the text has on both sides. */
  private static Map<String, Set<String>> answers(List<String> rows, Variety from, Variety to) {
    Map<String, Set<String>> answers = new TreeMap<>();
    for (String row : rows) {
      String[] cells = row.toLowerCase(Locale.ROOT).split("\t", -1);
      List<String> targets = present(cells, to, from);
      boolean bridged =
          from == Variety.ENGLISH
              || to == Variety.ENGLISH
              || !(present(cells, Variety.ENGLISH, from).isEmpty()
                  || present(cells, Variety.ENGLISH, to).isEmpty());
      if (bridged && !targets.isEmpty()) {
        for (String term : present(cells, from, to)) {
          targets.forEach(
              t -> answers.computeIfAbsent(term, unused -> new TreeSet<>()).add(direct.key(t)));
        }
      }
    }
    return answers;
  }

  /** A cell's forms that occur in their region's text, or for English in that of {@code other}. */
  private static List<String> present(String[] cells, Variety variety, Variety other) {
    List<String> forms = new ArrayList<>();
    for (String form : cells[COLUMNS.indexOf(variety)].split("\\|")) {
      boolean english = variety == Variety.ENGLISH;
      if (!form.isBlank()
          && english != Characters.hasHan(form)
          && (english
              ? ENGLISH_IN_TEXT.get(other).contains(spaced(form))
              : TEXT.get(variety).contains(LEXICON.key(form)))) {
        forms.add(form);
      }
    }
    return forms;
  }

  private static String spaced(String text) {
    return NOT_A_WORD.matcher(" " + text + " ").replaceAll(" ");
  }

  private static double report(
      String label, Map<String, Set<String>> answers, Function<String, List<Equivalent>> found) {
    double[] within = new double[5];
    answers.forEach(
        (term, right) -> {
          List<Equivalent> ranked = found.apply(term);
          boolean seen = false;
          for (int rank = 0; rank < within.length; rank++) {
            seen |= rank < ranked.size() && right.contains(direct.key(ranked.get(rank).text()));
            within[rank] += seen ? 100.0 / answers.size() : 0;
          }
        });
    System.out.printf(
        Locale.ROOT,
        "%-42s%5d terms%7.1f%7.1f%7.1f%n",
        label,
        answers.size(),
        within[0],
        within[2],
        within[4]);
    return within[0];
  }
}
