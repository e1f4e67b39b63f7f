package org.solrclir.internal.lexicon;

import static java.nio.charset.StandardCharsets.UTF_8;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.OutputStreamIndexOutput;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;

/** Collects words and their translations, and writes them as a {@link CompiledLexicon}. */
public final class LexiconCompiler {
  private final ScriptFolding folding;
  private final Map<String, WordList.Word> words = new HashMap<>();
  private final Map<Language, Map<String, List<Sense>>> senses = new EnumMap<>(Language.class);
  private final Map<String, String> capitalizations = new HashMap<>();
  private final Map<Annex, Map<String, byte[]>> annexes = new EnumMap<>(Annex.class);

  /** A compiler of a lexicon whose text is folded by {@code folding}. */
  public LexiconCompiler(ScriptFolding folding) {
    this.folding = folding;
    Arrays.stream(Language.values()).forEach(language -> senses.put(language, new HashMap<>()));
    Arrays.stream(Annex.values()).forEach(annex -> annexes.put(annex, new HashMap<>()));
  }

  /** Lists a word under one of its spellings. The first word listed under a folded form stays. */
  public void addWord(String spelling, WordList.Word word) {
    words.putIfAbsent(folding.fold(spelling), word);
  }

  /** Adds a translation of a Chinese term, and the same pair the other way round. */
  public void addPair(String chinese, Sense english) {
    addOneWay(chinese, english);
    Sense reverse =
        new Sense(
            chinese,
            english.reverseWeight(),
            english.weight(),
            english.partOfSpeech(),
            english.region(),
            english.origin(),
            english.features());
    sensesOf(Language.ENGLISH, lowerCase(english.text())).add(reverse);
  }

  /** Adds a translation of a Chinese spelling that English should not be translated into. */
  public void addOneWay(String chinese, Sense english) {
    String key = lowerCase(english.text());
    sensesOf(Language.CHINESE, chinese).add(english);
    sensesOf(Language.ENGLISH, key);
    if (!key.equals(english.text()) && key.length() == english.text().length()) {
      capitalizations.putIfAbsent(key, english.text());
    }
  }

  /** Sets what an annex says about a word. */
  public void annotate(Annex annex, String word, String text) {
    annotate(annex, word, text.getBytes(UTF_8));
  }

  /** Sets what an annex holds under a key, where that is no text. */
  public void annotate(Annex annex, String key, byte[] value) {
    annexes.get(annex).put(key, value);
  }

  private List<Sense> sensesOf(Language language, String term) {
    return senses.get(language).computeIfAbsent(term, key -> new ArrayList<>(1));
  }

  private static String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Writes the lexicon, and closes {@code stream}. */
  public void write(OutputStream stream) throws IOException {
    try (IndexOutput out = new OutputStreamIndexOutput("lexicon", "lexicon", stream, 1 << 16)) {
      CodecUtil.writeHeader(out, CompiledLexicon.CODEC, CompiledLexicon.VERSION);
      SortedMap<Integer, Integer> mappings = folding.mappings();
      out.writeVInt(mappings.size());
      for (Map.Entry<Integer, Integer> mapping : mappings.entrySet()) {
        out.writeVInt(mapping.getKey());
        out.writeVInt(mapping.getValue());
      }
      WordList.write(out, words);
      Map<Language, List<String>> terms = new EnumMap<>(Language.class);
      senses.forEach((language, map) -> terms.put(language, SortedTable.sort(map.keySet())));
      for (Language language : Language.values()) {
        Object2IntMap<String> ordinals = new Object2IntOpenHashMap<>();
        terms.get(language.other()).forEach(term -> ordinals.put(term, ordinals.size()));
        SortedTable.write(
            out, terms.get(language), (term, value) -> writeTerm(value, language, term, ordinals));
      }
      for (Map<String, byte[]> annex : annexes.values()) {
        SortedTable.write(
            out,
            SortedTable.sort(annex.keySet()),
            (key, value) -> value.writeBytes(annex.get(key), annex.get(key).length));
      }
      CodecUtil.writeFooter(out);
    }
  }

  private void writeTerm(
      DataOutput out, Language language, String term, Object2IntMap<String> targetOrdinals)
      throws IOException {
    String cased = language == Language.ENGLISH ? capitalizations.getOrDefault(term, term) : term;
    int[] capitals =
        IntStream.range(0, term.length()).filter(i -> cased.charAt(i) != term.charAt(i)).toArray();
    out.writeVInt(capitals.length);
    for (int position : capitals) {
      out.writeByte((byte) position);
    }
    List<Sense> sorted = new ArrayList<>(senses.get(language).get(term));
    sorted.sort(Sense.BY_WEIGHT.thenComparing(Sense::text));
    for (Sense sense : sorted) {
      String target = language == Language.CHINESE ? lowerCase(sense.text()) : sense.text();
      out.writeVInt(targetOrdinals.getInt(target));
      out.writeByte(CompiledLexicon.encodeWeight(sense.weight()));
      out.writeByte(CompiledLexicon.encodeWeight(sense.reverseWeight()));
      out.writeByte(
          (byte)
              (sense.partOfSpeech().ordinal()
                  | sense.region().ordinal() << CompiledLexicon.REGION_SHIFT
                  | (sense.origin() == Origin.PHRASE ? CompiledLexicon.FROM_PHRASES : 0)
                  | (sense.features().equals(CompiledLexicon.GLOSSARY_FEATURES)
                      ? CompiledLexicon.FROM_GLOSSARY
                      : 0)
                  | (target.equals(sense.text()) ? 0 : CompiledLexicon.CAPITALIZED)));
    }
  }
}
