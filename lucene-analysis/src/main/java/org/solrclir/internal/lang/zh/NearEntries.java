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

  /** Endings and links that a term may have or lack with no change of meaning. */
  private static final String GENERIC = "的性症病型式类";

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
          && !segmentation.query().lexicon().has(Language.CHINESE, run.text())) {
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

  /**
   * A term that only adds to the run, or that lacks half of one of its longer words, means
   * something else: 甲状旁腺 is not 甲状腺.
   */
  private static boolean rewords(String term, WordRun run) {
    long added =
        term.chars().filter(c -> run.text().indexOf(c) < 0 && GENERIC.indexOf(c) < 0).count();
    boolean narrows = added > 0 && shared(run.text(), term) == run.text().length();
    return !narrows
        && added <= 1
        && !run.text().contains(term)
        && run.words().stream()
            .allMatch(word -> word.length() == 1 || 2 * shared(word, term) > word.length());
  }

  private static long shared(String text, String term) {
    return text.chars().filter(c -> term.indexOf(c) >= 0).count();
  }
}
