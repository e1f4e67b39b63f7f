package org.solrclir.dictionaries;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.analysis.Tokenizer;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.lexicon.LexiconCompiler;
import org.solrclir.internal.lexicon.NearTerms;
import org.solrclir.internal.phrases.ExampleBase;
import org.solrclir.internal.segment.Tokens;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Puts the dictionaries together into one lexicon. */
final class LexiconAssembly {
  /** Longer counted words are mostly compounds, which are aligned word by word. */
  private static final int LONGEST_SIMPLE_WORD = 3;

  /** The weight of a brand or a title as the meaning of a word that is also an ordinary one. */
  private static final double NAMESAKE = 0.15;

  private static final int COMMON_RANK = 8000;

  private final Cedict cedict;
  private final Ecdict ecdict;
  private final ScriptFolding folding;
  private final List<RegionalWordings.Wording> wordings;
  private final List<RegionalWordings.Wording> glossary;
  private final List<RegionalWordings.Wording> termLists;
  private final ChineseWords words;
  private final PairTable pairs = new PairTable();

  LexiconAssembly(Cedict cedict, Ecdict ecdict, List<RegionalWordings.Wording> termLists)
      throws IOException {
    this.termLists = termLists;
    this.cedict = cedict;
    this.ecdict = ecdict;
    folding = Scripts.folding(cedict);
    wordings = RegionalWordings.read();
    glossary = ModernGlossary.read().values().stream().flatMap(List::stream).toList();
    words = new ChineseWords(cedict, wordings, folding);
  }

  void write(OutputStream out, Map<String, String> jyutping) throws IOException {
    cedict.bySimplified().forEach((word, readings) -> addCedict(key(word), readings));
    ecdict.entries().forEach(this::addEcdict);
    AlignedPhrases.addTo(pairs, ecdict, glossary, simpleWordTokenizer());
    pairs.merge();
    addTaiwanWordings();
    wordings.forEach(wording -> addWording(PairTable.Source.WORDINGS, wording));
    termLists.forEach(wording -> addWording(PairTable.Source.TERM_LISTS, wording));
    glossary.forEach(wording -> addWording(PairTable.Source.GLOSSARY, wording));
    pairs.merge();

    LexiconCompiler compiler = new LexiconCompiler(folding);
    words.addTo(compiler, Integer.MAX_VALUE);
    for (String chinese : pairs.chineseTerms()) {
      pairs.senses(chinese).forEach(sense -> compiler.addPair(chinese, sense));
    }
    new MergedSpellings(cedict, folding, pairs).addTo(compiler);
    new Pronunciations(cedict, folding).addTo(compiler, pairs, jyutping);
    TraditionalSpellings.addTo(compiler, cedict);
    new WordFamilies().addTo(compiler, ecdict);
    CompiledLexicon written = compile(compiler);
    ExampleBase.addTo(compiler, written);
    NearTerms.addTo(compiler, written);
    compiler.write(out);
  }

  /** Once the lexicon is written, how far the glossary agrees with the sources that people made. */
  GlossaryAgreement agreement() {
    Set<PairTable.Source> human =
        EnumSet.of(PairTable.Source.CEDICT, PairTable.Source.ECDICT, PairTable.Source.TERM_LISTS);
    return glossary.stream()
        .map(wording -> key(wording.chinese()))
        .distinct()
        .map(
            term ->
                GlossaryAgreement.of(
                    pairs.english(term, Set.of(PairTable.Source.GLOSSARY)),
                    pairs.english(term, human),
                    ecdict::lemma))
        .reduce(GlossaryAgreement.NONE, GlossaryAgreement::plus);
  }

  private static CompiledLexicon compile(LexiconCompiler compiler) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    compiler.write(bytes);
    return CompiledLexicon.read(new ByteArrayInputStream(bytes.toByteArray()));
  }

  private String key(String chinese) {
    return Layer.key(chinese, folding);
  }

  private void addCedict(String chinese, List<Cedict.Entry> readings) {
    List<Gloss> glosses = cedict.glosses(readings);
    double total = glosses.stream().mapToDouble(LexiconAssembly::prominence).sum();
    for (Gloss gloss : glosses) {
      double share = prominence(gloss) / total;
      pairs.add(PairTable.Source.CEDICT, chinese, gloss, share, share * popularity(chinese));
    }
  }

  /** A gloss of several words is more often an explanation than a term. */
  private static double prominence(Gloss gloss) {
    int length = gloss.partOfSpeech() == PartOfSpeech.NAME ? 1 : gloss.text().split(" ").length;
    return gloss.weight() / Math.pow(length, 0.7);
  }

  /** Single characters are counted often, but seldom translate an English word on their own. */
  private double popularity(String chinese) {
    return Math.sqrt((words.count(chinese) + 1) / (chinese.length() == 1 ? 2000.0 : 100.0));
  }

  /** By Bayes' rule, a Chinese gloss speaks for its headword as far as that word is common. */
  private void addEcdict(Ecdict.Entry entry) {
    String lower = Ecdict.lowerCase(entry.word());
    String lemma = ecdict.lemma(lower);
    double commonness = Math.pow(20_000.0 / (ecdict.rank(lower) + 500), 0.7);
    double total = Math.max(1, entry.glosses().stream().mapToDouble(Gloss::weight).sum());
    for (Gloss gloss : entry.glosses()) {
      boolean name = gloss.partOfSpeech() == PartOfSpeech.NAME;
      if (name && !lemma.equals(lower) && entry.glosses().size() > 1) {
        continue;
      }
      String text =
          name
              ? Character.toUpperCase(entry.word().charAt(0)) + entry.word().substring(1)
              : entry.word();
      double share = gloss.weight() / Math.sqrt(total) * (lemma.equals(lower) ? 1 : 0.3);
      String chinese = key(gloss.text());
      Gloss english = new Gloss(text, share, gloss.partOfSpeech(), Region.ANY);
      double familiarity = Math.min(1, 0.3 + Math.log1p(words.count(chinese)) / 8);
      pairs.add(
          PairTable.Source.ECDICT,
          chinese,
          english,
          share * commonness,
          gloss.weight() * familiarity);
    }
  }

  /** A Taiwan word has the senses of its mainland counterpart. */
  private void addTaiwanWordings() throws IOException {
    for (String[] row : Scripts.taiwanWordings()) {
      for (String taiwan : Arrays.copyOfRange(row, 1, row.length)) {
        for (Sense sense :
            key(taiwan).equals(key(row[0])) ? List.<Sense>of() : pairs.senses(key(row[0]))) {
          if (sense.weight() > 0.03) {
            Gloss english = new Gloss(sense.text(), 1, sense.partOfSpeech(), Region.TW);
            pairs.add(
                PairTable.Source.TAIWAN,
                key(taiwan),
                english,
                sense.weight(),
                sense.reverseWeight());
          }
        }
      }
    }
  }

  private void addWording(PairTable.Source source, RegionalWordings.Wording wording) {
    Gloss english = wording.english();
    // One character has many other uses, whatever it means in one region.
    double share =
        english.weight() * wording.weight() * (wording.chinese().length() == 1 ? 0.4 : 1);
    String chinese = key(wording.chinese());
    boolean name =
        source != PairTable.Source.WORDINGS && english.partOfSpeech() == PartOfSpeech.NAME;
    boolean commonEnglish = ecdict.rank(Ecdict.lowerCase(english.text())) < COMMON_RANK;
    pairs.add(
        source,
        chinese,
        english,
        share * (name && words.isOrdinary(chinese) ? NAMESAKE : 1),
        share * (name && commonEnglish ? NAMESAKE : 1));
  }

  private Tokenizer simpleWordTokenizer() throws IOException {
    LexiconCompiler simpleWords = new LexiconCompiler(folding);
    words.addTo(simpleWords, LONGEST_SIMPLE_WORD);
    return Tokens.tokenizer(compile(simpleWords));
  }
}
