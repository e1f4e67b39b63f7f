package org.solrclir.dictionaries;

import java.util.List;
import java.util.function.BiConsumer;
import org.apache.lucene.analysis.Tokenizer;
import org.solrclir.internal.alignment.WordAligner;
import org.solrclir.internal.segment.Tokens;
import org.solrclir.internal.text.Characters;
import org.solrclir.internal.text.EnglishWords;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/**
 * ECDICT's third of a million technical phrases, and the glossary's, show how often each word is
 * rendered in each way, which no entry for the word itself says.
 */
final class AlignedPhrases {
  /** The number of aligned phrases at which they have half of their full weight. */
  private static final double PHRASES_FOR_HALF_WEIGHT = 6;

  private static final double DIAGONAL_PULL = 1.5;
  private static final double LEAST_COUNT = 1.2;
  private static final double LEAST_WEIGHT = 0.004;

  private AlignedPhrases() {}

  /** Adds the word pairs of the phrases, which the tokenizer cuts into simple words. */
  static void addTo(
      PairTable pairs,
      Ecdict ecdict,
      List<RegionalWordings.Wording> glossary,
      Tokenizer tokenizer) {
    WordAligner aligner = new WordAligner(DIAGONAL_PULL);
    BiConsumer<String, List<Gloss>> add =
        (phrase, glosses) -> {
          List<String> english = EnglishWords.content(phrase).stream().map(ecdict::lemma).toList();
          for (Gloss gloss : english.size() > 1 ? glosses : List.<Gloss>of()) {
            List<String> chinese = Tokens.of(tokenizer, gloss.text());
            if (chinese.size() > 1) {
              aligner.add(chinese, english);
            }
          }
        };
    ecdict.entries().forEach(entry -> add.accept(entry.word(), entry.glosses()));
    for (RegionalWordings.Wording term : glossary) {
      if (term.english().partOfSpeech() != PartOfSpeech.NAME) {
        add.accept(
            term.english().text(),
            List.of(new Gloss(term.chinese(), 1, PartOfSpeech.UNKNOWN, Region.ANY)));
      }
    }
    for (WordAligner.Link link : aligner.align(LEAST_COUNT)) {
      double intoEnglish = link.count() / (link.chineseCount() + PHRASES_FOR_HALF_WEIGHT);
      double intoChinese = link.count() / (link.englishCount() + PHRASES_FOR_HALF_WEIGHT);
      if (Characters.hasHan(link.chinese()) && intoEnglish > LEAST_WEIGHT) {
        Gloss english = new Gloss(link.english(), 1, PartOfSpeech.UNKNOWN, Region.ANY);
        pairs.add(PairTable.Source.PHRASES, link.chinese(), english, intoEnglish, intoChinese);
      }
    }
  }
}
