package org.solrclir.solr.dictionary;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.solrclir.lexicon.CompiledLexicon;
import org.solrclir.lexicon.Layer;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Origin;
import org.solrclir.model.Region;
import org.solrclir.solr.store.LiveValue;

/**
 * A layer as it is stored: a version, a count and the rows. It is not a lexicon file, since every
 * node reads it at every change, and should have nothing to guess.
 */
record LayerFormat(Origin origin) implements LiveValue.Format<Layer> {
  private static final int VERSION = 1;

  @Override
  public Layer empty() {
    return new Layer(List.of(), origin, CompiledLexicon.bundled().folding());
  }

  @Override
  public byte[] encode(Layer layer) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeInt(VERSION);
    out.writeInt(layer.rows().size());
    for (LexiconRow row : layer.rows()) {
      out.writeUTF(row.chinese());
      out.writeUTF(row.english());
      out.writeDouble(row.weight());
      out.writeUTF(row.region().name());
      out.writeUTF(row.evidence());
    }
    return bytes.toByteArray();
  }

  @Override
  public Layer decode(byte[] bytes, Layer previous) throws IOException {
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
    if (in.readInt() != VERSION) {
      throw new IOException("the " + origin.code() + " layer needs a newer Solr CLIR");
    }
    List<LexiconRow> rows = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      rows.add(
          new LexiconRow(
              in.readUTF(),
              in.readUTF(),
              in.readDouble(),
              Region.valueOf(in.readUTF()),
              in.readUTF()));
    }
    return previous.holding(rows);
  }
}
