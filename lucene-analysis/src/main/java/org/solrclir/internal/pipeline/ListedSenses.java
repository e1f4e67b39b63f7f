package org.solrclir.internal.pipeline;

import java.io.IOException;
import java.util.List;
import org.solrclir.internal.corpus.CorpusStatistics;
import org.solrclir.internal.lattice.Segmentation;
import org.solrclir.lexicon.Sense;
import org.solrclir.select.Choice;

/** Gives each word the senses that the dictionary lists for it, as the published methods had. */
public final class ListedSenses implements Expander {
  @Override
  public Choices expand(Segmentation segmentation, CorpusStatistics statistics) throws IOException {
    List<Choice> choices =
        segmentation.path().stream()
            .map(word -> Choices.of(segmentation.query(), word, 1, word.senses(), statistics))
            .toList();
    statistics.fetch(
        choices.stream().flatMap(choice -> choice.senses().stream()).map(Sense::text).toList());
    return new Choices(choices, List.of());
  }
}
