package org.solrclir.internal.triples;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.store.ByteBuffersDataInput;
import org.apache.lucene.store.ByteBuffersIndexInput;
import org.apache.lucene.store.DataInput;
import org.apache.lucene.store.IndexInput;
import org.solrclir.internal.corpus.TripleField;
import org.solrclir.model.Language;
import org.solrclir.text.InputException;

/**
 * The triples of a corpus in the language of the queries, as {@link TripleCounter} wrote them. It
 * is immutable, and safe to share.
 *
 * <p>The file has Lucene's codec header, with a version, and its checksum footer. Between them come
 * the language, the sorted words, and for each word its triples: role, partner and count.
 */
public final class TripleTable {
  /** Where on the class path the triples of WordNet's glosses and examples are. */
  public static final String BUNDLED_RESOURCE = "org/solrclir/triples-en.bin";

  /** The size of the largest file, in bytes. */
  static final int MAX_BYTES = 128 << 20;

  static final String CODEC = "SolrClirTriples";
  static final int VERSION = 1;
  static final int ROLES = TripleRole.ALL.size();

  private static TripleTable bundled;

  private final Language language;
  private final String[] words;

  /** For each word, its triples: the partner's ordinal times {@link #ROLES}, plus the role's. */
  private final int[][] links;

  private final int[][] counts;
  private final long[] wordTotals;
  private final long[] roleTotals = new long[ROLES];

  private TripleTable(DataInput in) throws IOException {
    language = Language.of(in.readString());
    words = new String[in.readVInt()];
    for (int w = 0; w < words.length; w++) {
      words[w] = in.readString();
    }
    links = new int[words.length][];
    counts = new int[words.length][];
    wordTotals = new long[words.length * ROLES];
    for (int w = 0; w < words.length; w++) {
      links[w] = new int[in.readVInt()];
      counts[w] = new int[links[w].length];
      for (int i = 0; i < links[w].length; i++) {
        links[w][i] = in.readVInt();
        counts[w][i] = in.readVInt();
        wordTotals[w * ROLES + links[w][i] % ROLES] += counts[w][i];
        roleTotals[links[w][i] % ROLES] += counts[w][i];
      }
    }
  }

  /** The table on the class path for a language, if there is one. It is loaded on first use. */
  public static synchronized Optional<TripleTable> bundled(Language language) {
    if (language != Language.ENGLISH) {
      return Optional.empty();
    }
    if (bundled == null) {
      try (InputStream in = TripleTable.class.getResourceAsStream("/" + BUNDLED_RESOURCE)) {
        bundled = in == null ? null : read(in, BUNDLED_RESOURCE);
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the bundled triples", e);
      }
    }
    return Optional.ofNullable(bundled);
  }

  /**
   * Reads a table.
   *
   * @param source the name of the input in error messages
   * @throws InputException if it is damaged, too large, or of a version that is not known
   */
  public static TripleTable read(InputStream stream, String source) throws IOException {
    byte[] bytes = stream.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw new InputException(
          source, "the limit for a table of triples is " + MAX_BYTES + " bytes");
    }
    try (IndexInput in =
        new ByteBuffersIndexInput(
            new ByteBuffersDataInput(List.of(ByteBuffer.wrap(bytes))), source)) {
      CodecUtil.checksumEntireFile(in);
      CodecUtil.checkHeader(in, CODEC, VERSION, VERSION);
      return new TripleTable(in);
    } catch (IndexFormatTooNewException e) {
      throw new InputException(
          source,
          "a later release wrote this table of triples, in version "
              + e.getVersion()
              + "; count them again with this one, which reads version "
              + VERSION);
    } catch (IOException e) {
      throw new InputException(
          source, "not a table of triples that this release can read: " + e.getMessage());
    }
  }

  /** The language of the corpus. */
  public Language language() {
    return language;
  }

  /** A word's profile, which is empty if the corpus lacks the word. */
  WordProfile profile(String word) {
    WordProfile profile = new WordProfile();
    int w = Arrays.binarySearch(words, word);
    for (int i = 0; w >= 0 && i < Math.min(links[w].length, TripleField.MAX_LISTED); i++) {
      TripleRole role = TripleRole.ALL.get(links[w][i] % ROLES);
      int partner = links[w][i] / ROLES;
      profile.add(
          new TripleLink(word, role, words[partner]),
          counts[w][i],
          wordTotals[w * ROLES + role.ordinal()],
          wordTotals[partner * ROLES + role.opposite().ordinal()],
          roleTotals[role.ordinal()]);
    }
    return profile;
  }
}
