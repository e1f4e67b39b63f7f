package org.solrclir.internal.lexicon;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataInput;
import org.apache.lucene.store.ByteBuffersIndexInput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.IndexInput;
import org.solrclir.internal.text.ScriptFolding;
import org.solrclir.internal.text.TextDecoder;
import org.solrclir.internal.weights.SenseFeature;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/**
 * A lexicon as {@link LexiconCompiler} wrote it, held in a few arrays.
 *
 * <p>The file has Lucene's codec header, with a version, and its checksum footer. Between them come
 * the script folding, the word list, the Chinese and the English terms, and the annexes.
 */
public final class CompiledLexicon {
  /** Where on the class path the bundled lexicon is. */
  public static final String BUNDLED_RESOURCE = "org/solrclir/lexicon.bin";

  static final String CODEC = "SolrClirLexicon";
  static final int VERSION = 2;
  private static final int FIRST_VERSION = 1;

  // A sense is its target's ordinal, two weights, and a byte of part of speech and these.
  static final int REGION_SHIFT = 3;
  static final int FROM_PHRASES = 0x20;
  static final int CAPITALIZED = 0x40;
  static final int FROM_GLOSSARY = 0x80;

  /** The features of a sense that the glossary has. */
  public static final Map<String, Double> GLOSSARY_FEATURES =
      Map.of(SenseFeature.GLOSSARY.code(), 1.0);

  static final int MAX_DECODED_BYTES = 16 << 20;
  private static final int DECODED_SENSE_BYTES = 120;
  private static final double WEIGHT_STEP = 0.04;
  private static final PartOfSpeech[] TAGS = PartOfSpeech.values();
  private static final Region[] REGIONS = Region.values();

  private static CompiledLexicon bundled;

  private final ScriptFolding folding;
  private final WordList words;
  private final Map<Language, SortedTable> terms = new EnumMap<>(Language.class);
  private final Map<Annex, SortedTable> annexes = new EnumMap<>(Annex.class);

  private record Headword(Language from, String term) {}

  private final Cache<Headword, List<Sense>> decoded =
      Caffeine.newBuilder()
          .executor(Runnable::run)
          .maximumWeight(MAX_DECODED_BYTES)
          .weigher((Headword word, List<Sense> senses) -> DECODED_SENSE_BYTES * (1 + senses.size()))
          .build();

  private CompiledLexicon(DataInput in, int version) throws IOException {
    Map<Integer, Integer> simplified = new HashMap<>();
    for (int left = in.readVInt(); left > 0; left--) {
      simplified.put(in.readVInt(), in.readVInt());
    }
    folding = new ScriptFolding(simplified);
    words = new WordList(in);
    for (Language language : Language.values()) {
      terms.put(language, new SortedTable(in));
    }
    for (Annex annex : Annex.values()) {
      boolean stored = version > FIRST_VERSION || annex.compareTo(Annex.TRADITIONAL) <= 0;
      annexes.put(annex, stored ? new SortedTable(in) : SortedTable.empty());
    }
  }

  /** The lexicon on the class path, which is loaded once and shared. */
  public static synchronized CompiledLexicon bundled() {
    if (bundled == null) {
      try (InputStream in = CompiledLexicon.class.getResourceAsStream("/" + BUNDLED_RESOURCE)) {
        if (in == null) {
          throw new IllegalStateException(
              "no bundled lexicon: put the clir-dictionaries jar on the class path");
        }
        bundled = read(in);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the bundled lexicon", e);
      }
    }
    return bundled;
  }

  /**
   * Reads a compiled lexicon.
   *
   * @throws IOException if it is damaged, or of a version that this release does not know
   */
  public static CompiledLexicon read(InputStream stream) throws IOException {
    byte[] bytes = stream.readAllBytes();
    ByteBuffersDataInput data = new ByteBuffersDataInput(List.of(ByteBuffer.wrap(bytes)));
    try (IndexInput in = new ByteBuffersIndexInput(data, "compiled lexicon")) {
      CodecUtil.checksumEntireFile(in);
    }
    ByteArrayDataInput in = new ByteArrayDataInput(bytes);
    return new CompiledLexicon(in, CodecUtil.checkHeader(in, CODEC, FIRST_VERSION, VERSION));
  }

  /** Weights are stored as logarithms, to within 2%. */
  static byte encodeWeight(double weight) {
    return (byte) Math.max(0, Math.min(255, Math.round(-Math.log(weight) / WEIGHT_STEP)));
  }

  private static double decodeWeight(byte stored) {
    return Math.exp(-(stored & 0xFF) * WEIGHT_STEP);
  }

  /** The translations of a term, heaviest first. English terms are in lower case. */
  public List<Sense> senses(Language from, String term) {
    Headword word = new Headword(from, term);
    List<Sense> senses = decoded.getIfPresent(word);
    if (senses == null) {
      Optional<SortedTable.Entry> entry = terms.get(from).find(term);
      if (entry.isEmpty()) {
        return List.of();
      }
      senses = decode(from, entry.get());
      decoded.put(word, senses);
    }
    return new ArrayList<>(senses);
  }

  /** Roughly the heap that the entries take which are kept decoded. */
  public long decodedBytes() {
    decoded.cleanUp();
    return decoded.policy().eviction().orElseThrow().weightedSize().orElseThrow();
  }

  private List<Sense> decode(Language from, SortedTable.Entry entry) {
    ByteArrayDataInput in = entry.value();
    in.skipBytes(in.readVInt());
    List<Sense> senses = new ArrayList<>();
    while (!in.eof()) {
      SortedTable.Entry target = terms.get(from.other()).get(in.readVInt());
      double weight = decodeWeight(in.readByte());
      double reverseWeight = decodeWeight(in.readByte());
      int flags = in.readByte();
      senses.add(
          new Sense(
              (flags & CAPITALIZED) == 0 ? target.key() : capitalized(target),
              weight,
              reverseWeight,
              TAGS[flags & 7],
              REGIONS[flags >> REGION_SHIFT & 3],
              (flags & FROM_PHRASES) == 0 ? Origin.DICTIONARY : Origin.PHRASE,
              (flags & FROM_GLOSSARY) == 0 ? Map.of() : GLOSSARY_FEATURES));
    }
    return senses;
  }

  /** A term's value starts with the positions of the capitals that it has as a name. */
  private static String capitalized(SortedTable.Entry term) {
    char[] text = term.key().toCharArray();
    ByteArrayDataInput in = term.value();
    for (int left = in.readVInt(); left > 0; left--) {
      int position = in.readByte() & 0xFF;
      text[position] = Character.toUpperCase(text[position]);
    }
    return new String(text);
  }

  /** Whether the language has this term. */
  public boolean has(Language language, String term) {
    return terms.get(language).find(term).isPresent();
  }

  /** Whether any term of the language starts with {@code prefix}. */
  public boolean hasPrefix(Language language, String prefix) {
    return terms.get(language).hasPrefix(prefix);
  }

  /** The number of terms of the language that have translations. */
  public int size(Language language) {
    return terms.get(language).size();
  }

  /** The term at this place among the language's {@linkplain #terms terms}. */
  public String term(Language language, int ordinal) {
    return terms.get(language).get(ordinal).key();
  }

  /** Visits the terms of the language in order, each with its ordinal. */
  public void forEachTerm(Language language, ObjIntConsumer<String> visitor) {
    terms.get(language).forEach((entry, ordinal) -> visitor.accept(entry.key(), ordinal));
  }

  /** Visits the Chinese terms that have a sense from the glossary, without decoding any sense. */
  public void forEachGlossaryTerm(Consumer<String> visitor) {
    terms
        .get(Language.CHINESE)
        .forEach(
            (entry, ordinal) -> {
              if (hasGlossarySense(entry.value())) {
                visitor.accept(entry.key());
              }
            });
  }

  private static boolean hasGlossarySense(ByteArrayDataInput in) {
    in.skipBytes(in.readVInt());
    int flags = 0;
    while (!in.eof()) {
      in.readVInt();
      in.skipBytes(2);
      flags |= in.readByte();
    }
    return (flags & FROM_GLOSSARY) != 0;
  }

  /** Visits the words of an annex in order, each with what the annex says about it. */
  public void forEach(Annex annex, BiConsumer<String, String> visitor) {
    annexes.get(annex).forEach((entry, ordinal) -> visitor.accept(entry.key(), entry.text()));
  }

  /** The terms of the language, in order. */
  public List<String> terms(Language language) {
    SortedTable table = terms.get(language);
    return IntStream.range(0, table.size()).mapToObj(i -> table.get(i).key()).toList();
  }

  /**
   * A view of what the annex holds under a key, where that is no text. It must not be written to.
   */
  public Optional<ByteBuffer> bytes(Annex annex, String key) {
    return annexes.get(annex).find(key).map(SortedTable.Entry::buffer);
  }

  /** What the annex says about a word. */
  public Optional<String> lookUp(Annex annex, String word) {
    return annexes.get(annex).find(word).map(SortedTable.Entry::text);
  }

  /** The comma-separated words that the annex lists for a word. */
  public List<String> list(Annex annex, String word) {
    return lookUp(annex, word).map(text -> List.of(text.split(","))).orElse(List.of());
  }

  /** The words that Chinese text is cut into. */
  public WordList words() {
    return words;
  }

  /** The folding that the word list and the Chinese terms expect. */
  public ScriptFolding folding() {
    return folding;
  }

  /** A decoder that knows from this lexicon which characters are common. */
  public TextDecoder decoder() {
    return new TextDecoder(this::commonness);
  }

  double commonness(int codePoint) {
    return words.commonness(folding.fold(codePoint));
  }

  /** The approximate size on the heap, in bytes. */
  public long bytesUsed() {
    return words.bytesUsed()
        + Stream.concat(terms.values().stream(), annexes.values().stream())
            .mapToLong(SortedTable::bytesUsed)
            .sum();
  }
}
