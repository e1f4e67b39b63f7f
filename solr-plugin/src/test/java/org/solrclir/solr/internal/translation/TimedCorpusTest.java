package org.solrclir.solr.internal.translation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.solrclir.internal.corpus.Corpus;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Translation;
import org.solrclir.translate.TranslationOptions;
import org.solrclir.translate.Translator;

class TimedCorpusTest {
  @Test
  void withLittleTimeTheCostlyCallsAreSkipped() throws IOException {
    Translation hurried =
        new TimedCorpus(Corpus.NONE, () -> 0.75)
            .translate(new Translator(Lexicon.bundled()), "科瓦尔斯基", TranslationOptions.DEFAULT);
    assertTrue(hurried.notes().get(0).contains("ran short"));
  }
}
