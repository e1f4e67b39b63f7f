package org.solrclir.internal.lang.en.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import opennlp.tools.postag.POSModel;
import opennlp.tools.postag.POSTaggerME;
import org.junit.jupiter.api.Test;
import org.solrclir.internal.syntax.Tag;

class TaggingModelTest {
  /** Fails if a new model was trained with other features than those that we give it. */
  @Test
  void withoutEvidenceItTagsAsOpenNlpDoes() throws IOException {
    POSTaggerME reference;
    try (InputStream in = TaggingModel.class.getResourceAsStream(TaggingModel.RESOURCE)) {
      reference = new POSTaggerME(new POSModel(in));
    }
    for (String sentence :
        List.of(
            "The server quickly writes large files to the disk .",
            "Maria said that she would book two flights from Lisbon in 2019 .",
            "how do plants absorb water",
            "They can fish , but we have not seen any zorbled frambulations there !")) {
      String[] words = sentence.split(" ");
      double[][] evidence = new double[words.length][Tag.values().length];
      Arrays.stream(evidence).forEach(factors -> Arrays.fill(factors, 1));
      assertEquals(
          Arrays.toString(reference.tag(words)),
          Arrays.toString(TaggingModel.shared().tag(words, evidence)),
          sentence);
    }
  }
}
