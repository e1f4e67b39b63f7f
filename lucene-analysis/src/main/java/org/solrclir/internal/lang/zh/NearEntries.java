package org.solrclir.internal.lang.zh;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.solrclir.internal.lattice.Expansion;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.internal.lattice.SenseSource;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.NearTerms;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;

/** Translates a term that the dictionary words otherwise, as 神经母细胞瘤 by the entry 成神经细胞瘤. */
public final class NearEntries {
  private static final int MAX_ENTRIES = 4;
  private static final int SENSES_OF_AN_ENTRY = 2;

  private NearEntries() {}

  /** See {@link SenseSource}. */
  public static Expansion expand(Segmentation segmentation, Expansion earlier) {
    CompiledLexicon lexicon = segmentation.query().lexicon().compiled();
    List<WordRun> runs = WordRun.all(segmentation);
    Expansion expansion = earlier;
    for (WordRun run : runs) {
      boolean longest = runs.stream().noneMatch(other -> other != run && other.contains(run));
      if (longest
          && run.text().length() >= NearTerms.SHORTEST
          && lexicon.senses(Language.CHINESE, run.text()).stream()
              .noneMatch(Senses::isFromGlossary)) {
        expansion = run.offer(senses(run, lexicon), expansion);
      }
    }
    return expansion;
  }

  private static List<Sense> senses(WordRun run, CompiledLexicon lexicon) {
    List<Sense> senses = new ArrayList<>();
    for (NearTerms.Match near :
        new NearTerms(lexicon)
            .of(run.text()).stream()
                .filter(match -> rewords(match.term(), run))
                .limit(MAX_ENTRIES)
                .toList()) {
      Map<String, Double> features =
          Map.of(
              SenseFeature.NEAR_ENTRY.code(),
              1.0,
              SenseFeature.NEAR_SIMILARITY.code(),
              10 * Math.log(near.similarity()));
      lexicon.senses(Language.CHINESE, near.term()).stream()
          .filter(NearTerms::isTerm)
          .limit(SENSES_OF_AN_ENTRY)
          .forEach(
              sense ->
                  senses.add(
                      new Sense(
                          sense.text(),
                          Senses.PARTIAL * sense.weight(),
                          sense.reverseWeight(),
                          sense.partOfSpeech(),
                          Region.ANY,
                          Origin.COMPOUND,
                          features)));
    }
    return senses;
  }

  /** A term that lacks one of the run's longer words, or adds one to them, means something else. */
  private static boolean rewords(String term, WordRun run) {
    boolean adds = term.contains(run.text()) && term.length() > run.text().length() + 1;
    return !adds
        && !run.text().contains(term)
        && run.words().stream()
            .allMatch(
                word -> word.length() == 1 || word.chars().anyMatch(c -> term.indexOf(c) >= 0));
  }
}
