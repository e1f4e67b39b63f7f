package org.solrclir.solr.internal.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.solrclir.internal.formats.WholeFile;
import org.solrclir.internal.model.Codes;
import org.solrclir.model.Origin;
import org.solrclir.text.InputException;

/**
 * Layers of a live dictionary, whole, as a backup file and the route hold them:
 *
 * <pre>
 * {"clirBackup": 1, "layers": [{"name": "user", "rows": 2, "crc32": "…", "data": ["…"]}]}
 * </pre>
 *
 * <p>The data is the layer in {@link LayerFormat}, compressed with gzip, in pieces of Base64. The
 * checksum covers the name, the number of rows and the compressed bytes.
 *
 * @param layers by their origins, from the top layer down
 */
public record Backup(Map<Origin, Packed> layers) {
  /** The size of the largest backup. */
  public static final int MAX_MEGABYTES = 128;

  /** The size of the largest layer before compression. */
  private static final int MAX_UNPACKED_MEGABYTES = 256;

  private static final String VERSION_KEY = "clirBackup";
  private static final int VERSION = 1;

  /** JSON parsers limit the length of a string, Jackson's to 20 million characters. */
  private static final int PIECE_BYTES = 1 << 20;

  /** Base64 takes four bytes for three, and a megabyte is left for the JSON around it. */
  private static final int MAX_PACKED_BYTES = (MAX_MEGABYTES - 1) / 4 * 3 << 20;

  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** A compressed layer, and the number of its rows. */
  public static final class Packed {
    private final int rows;
    private final byte[] gzip;

    private Packed(int rows, byte[] gzip) {
      this.rows = rows;
      this.gzip = gzip;
    }

    public int rows() {
      return rows;
    }

    private String checksum(Origin origin) {
      CRC32 crc = new CRC32();
      crc.update((origin.code() + " " + rows + " ").getBytes(UTF_8));
      crc.update(gzip);
      return Long.toHexString(crc.getValue());
    }
  }

  public Backup {
    Map<Origin, Packed> ordered = new TreeMap<>(Comparator.comparing(LexiconRoute.LAYERS::indexOf));
    ordered.putAll(layers);
    layers = Collections.unmodifiableMap(ordered);
  }

  /**
   * The stored layer that has this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Origin layerNamed(String name) {
    return Codes.find("layer", name, LexiconRoute.LAYERS.toArray(Origin[]::new), Origin::code);
  }

  /**
   * The backup of these layers.
   *
   * @throws IllegalArgumentException if it would be too large to be restored
   */
  static Backup of(Map<Origin, StoredLayer> stored) throws IOException {
    Map<Origin, Packed> layers = new LinkedHashMap<>();
    long size = 0;
    for (Map.Entry<Origin, StoredLayer> layer : stored.entrySet()) {
      byte[] bytes = new LayerFormat(layer.getKey()).encode(layer.getValue());
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream out = new GZIPOutputStream(packed)) {
        out.write(bytes);
      }
      size += packed.size();
      if (size > MAX_PACKED_BYTES || bytes.length > MAX_UNPACKED_MEGABYTES << 20) {
        throw new IllegalArgumentException(
            "a backup holds at most "
                + MAX_MEGABYTES
                + " MB, and "
                + MAX_UNPACKED_MEGABYTES
                + " MB of a layer before compression; copy one layer at a time");
      }
      layers.put(
          layer.getKey(), new Packed(layer.getValue().layer().rows().size(), packed.toByteArray()));
    }
    return new Backup(layers);
  }

  /** Reads a backup file, and checks its version and checksums. */
  public static Backup read(WholeFile file) throws IOException {
    try {
      return read(JSON.readTree(file.bytes()), file.source());
    } catch (JacksonException | CharConversionException e) {
      throw new InputException(file.source(), "is cut short, or is no backup of a dictionary");
    }
  }

  /** Reads the route's answer, and checks its version and checksums. */
  public static Backup read(JsonNode json, String source) throws InputException {
    int version = json.path(VERSION_KEY).asInt();
    if (version > VERSION) {
      throw new InputException(source, "backup format " + version + " needs a newer Solr CLIR");
    }
    if (version < 1 || json.path("layers").isEmpty()) {
      throw new InputException(source, "is no backup of a dictionary");
    }
    Map<Origin, Packed> layers = new LinkedHashMap<>();
    try {
      for (JsonNode layer : json.get("layers")) {
        Origin origin = layerNamed(layer.path("name").asText());
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        for (JsonNode piece : layer.path("data")) {
          gzip.writeBytes(Base64.getDecoder().decode(piece.asText()));
        }
        Packed packed = new Packed(layer.path("rows").asInt(), gzip.toByteArray());
        if (!packed.checksum(origin).equals(layer.path("crc32").asText())) {
          throw new IllegalArgumentException("the " + origin.code() + " layer's checksum is wrong");
        }
        if (layers.put(origin, packed) != null) {
          throw new IllegalArgumentException("it has the " + origin.code() + " layer twice");
        }
      }
    } catch (IllegalArgumentException e) {
      throw new InputException(source, "is damaged: " + e.getMessage());
    }
    return new Backup(layers);
  }

  /**
   * The backup of only these layers.
   *
   * @throws InputException if it lacks one
   */
  public Backup only(Collection<Origin> wanted, String source) throws InputException {
    for (Origin origin : wanted) {
      if (!layers.containsKey(origin)) {
        throw new InputException(source, "the backup has no " + origin.code() + " layer");
      }
    }
    Map<Origin, Packed> kept = new LinkedHashMap<>(layers);
    kept.keySet().retainAll(wanted);
    return new Backup(kept);
  }

  /**
   * Decodes one of the layers.
   *
   * @param current the layer that it is to replace, whose unchanged parts are used again
   */
  StoredLayer unpack(Origin origin, StoredLayer current, String source) throws InputException {
    int maxBytes = MAX_UNPACKED_MEGABYTES << 20;
    byte[] gzip = layers.get(origin).gzip;
    try (InputStream measured = new GZIPInputStream(new ByteArrayInputStream(gzip));
        InputStream in = new GZIPInputStream(new ByteArrayInputStream(gzip))) {
      // Skipping finds the size without holding the bytes.
      long size = measured.skip(maxBytes + 1L);
      if (size > maxBytes) {
        throw new IOException("it unpacks to more than " + MAX_UNPACKED_MEGABYTES + " MB");
      }
      byte[] bytes = new byte[(int) size];
      in.readNBytes(bytes, 0, bytes.length);
      return new LayerFormat(origin).decode(bytes, current);
    } catch (IOException | IllegalArgumentException e) {
      String cause = e.getMessage() == null ? "it is cut short" : e.getMessage();
      throw new InputException(source, "the " + origin.code() + " layer cannot be read: " + cause);
    }
  }

  /** The members of the JSON object. */
  Map<String, Object> members() {
    List<Map<String, Object>> entries = new ArrayList<>();
    layers.forEach(
        (origin, packed) -> {
          List<String> pieces = new ArrayList<>();
          for (int from = 0; from < packed.gzip.length; from += PIECE_BYTES) {
            int to = Math.min(packed.gzip.length, from + PIECE_BYTES);
            pieces.add(
                Base64.getEncoder().encodeToString(Arrays.copyOfRange(packed.gzip, from, to)));
          }
          Map<String, Object> entry = new LinkedHashMap<>();
          entry.put("name", origin.code());
          entry.put("rows", packed.rows);
          entry.put("crc32", packed.checksum(origin));
          entry.put("data", pieces);
          entries.add(entry);
        });
    Map<String, Object> members = new LinkedHashMap<>();
    members.put(VERSION_KEY, VERSION);
    members.put("layers", entries);
    return members;
  }

  /** The text of the backup file. */
  public String toJson() throws IOException {
    return JSON.writerWithDefaultPrettyPrinter().writeValueAsString(members()) + "\n";
  }
}
