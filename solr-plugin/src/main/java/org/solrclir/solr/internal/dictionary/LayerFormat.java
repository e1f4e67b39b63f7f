package org.solrclir.solr.internal.dictionary;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.solrclir.internal.formats.glossary.GlossaryReader;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.mining.Sighting;
import org.solrclir.internal.text.Directions;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;
import org.solrclir.solr.internal.dictionary.TermMemory.Occurrence;
import org.solrclir.solr.internal.store.LiveValue;

/**
 * A layer as it is stored: a version, the rows, the generation and what mining remembers. It is not
 * a lexicon file, since every node reads it at every change, and should have nothing to guess.
 *
 * <p>Version 2 adds to each row the directions in which it is the only translation. It is written
 * only if a row has any, so that earlier releases can read every other layer.
 */
record LayerFormat(Origin origin) implements LiveValue.Format<StoredLayer> {
  private static final int VERSION = 2;

  @Override
  public StoredLayer empty() {
    return new StoredLayer(
        new Layer(List.of(), origin, CompiledLexicon.bundled().folding()), 0, Map.of());
  }

  @Override
  public byte[] encode(StoredLayer stored) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    int version = stored.layer().rows().stream().allMatch(row -> row.onlyFrom().isEmpty()) ? 1 : 2;
    out.writeInt(version);
    writeRows(stored.layer().rows(), version, out);
    out.writeLong(stored.generation());
    out.writeInt(stored.memory().size());
    for (Map.Entry<String, TermMemory> term : stored.memory().entrySet()) {
      out.writeUTF(term.getKey());
      writeOccurrences(term.getValue().occurrences(), out);
      writeRows(term.getValue().rows(), version, out);
    }
    return bytes.toByteArray();
  }

  @Override
  public StoredLayer decode(byte[] bytes, StoredLayer previous) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    int version = in.readInt();
    if (version < 1 || version > VERSION) {
      throw new IOException("its format, " + version + ", needs a newer Solr CLIR");
    }
    Layer layer = previous.layer().holding(readRows(version, in));
    long generation = in.readLong();
    Map<String, TermMemory> memory = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      memory.put(in.readUTF(), new TermMemory(readOccurrences(in), readRows(version, in)));
    }
    return new StoredLayer(layer, generation, memory);
  }

  private static void writeRows(List<LexiconRow> rows, int version, DataOutputStream out)
      throws IOException {
    out.writeInt(rows.size());
    for (LexiconRow row : rows) {
      out.writeUTF(row.chinese());
      out.writeUTF(row.english());
      out.writeDouble(row.weight());
      out.writeUTF(row.region().name());
      out.writeUTF(row.evidence());
      if (version > 1) {
        out.writeUTF(Directions.code(row.onlyFrom()));
      }
    }
  }

  private static List<LexiconRow> readRows(int version, DataInputStream in) throws IOException {
    int count = in.readInt();
    if (count > GlossaryReader.MAX_ROWS) {
      throw new IllegalArgumentException("it has more than " + GlossaryReader.MAX_ROWS + " rows");
    }
    List<LexiconRow> rows = new ArrayList<>();
    for (int left = count; left > 0; left--) {
      rows.add(
          new LexiconRow(
              in.readUTF(),
              in.readUTF(),
              in.readDouble(),
              Region.valueOf(in.readUTF()),
              in.readUTF(),
              version > 1 ? Directions.sources(in.readUTF()) : Set.of()));
    }
    return rows;
  }

  private static void writeOccurrences(List<Occurrence> occurrences, DataOutputStream out)
      throws IOException {
    out.writeInt(occurrences.size());
    for (Occurrence occurrence : occurrences) {
      out.writeLong(occurrence.document());
      out.writeUTF(occurrence.sighting().english());
      out.writeUTF(occurrence.sighting().pattern());
      out.writeUTF(occurrence.sighting().context());
      out.writeUTF(occurrence.sighting().region().name());
    }
  }

  private static List<Occurrence> readOccurrences(DataInputStream in) throws IOException {
    List<Occurrence> occurrences = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      occurrences.add(
          new Occurrence(
              in.readLong(),
              new Sighting(
                  in.readUTF(), in.readUTF(), in.readUTF(), Region.valueOf(in.readUTF()))));
    }
    return occurrences;
  }
}
