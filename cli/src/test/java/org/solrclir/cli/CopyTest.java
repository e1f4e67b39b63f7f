package org.solrclir.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.file.PathUtils;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.security.Sha256AuthenticationProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.solrclir.cli.internal.apply.RemoteLayers;
import org.solrclir.cli.internal.backup.BackupFile;
import org.solrclir.cli.internal.backup.CollectionDictionary;
import org.solrclir.cli.internal.remote.RemoteCollection;
import org.solrclir.cli.internal.server.DemoServer;
import org.solrclir.cli.internal.server.SolrHome;
import org.solrclir.model.Language;

/** {@code clir copy}, on a real Solr with the cores demo and target. */
class CopyTest {
  private static final List<String> LAYERS = List.of("user", "adapted", "mined");
  private static final String PASSWORD = "only-for-tests";

  /** A password is needed for the dictionary's route, and for nothing else. */
  private static final String SECURITY =
      """
      {"authentication": {"class": "solr.BasicAuthPlugin", "blockUnknown": false,
                          "credentials": {"admin": "HASH"}},
       "authorization": {"class": "solr.RuleBasedAuthorizationPlugin",
                         "user-role": {"admin": "admin"},
                         "permissions": [{"path": "/clir/lexicon", "role": "admin"}]}}
      """;

  @TempDir static Path home;
  @TempDir Path folder;
  private static DemoServer solr;
  private static RemoteCollection source;
  private static RemoteCollection target;

  @BeforeAll
  static void start() throws Exception {
    SolrHome solrHome = new SolrHome(home, Language.ENGLISH, 1);
    Path core = Files.createDirectory(home.resolve("target"));
    PathUtils.copyDirectory(Project.ROOT.resolve("configsets/english"), core);
    Files.createFile(core.resolve("core.properties"));
    solr = new DemoServer(0);
    solr.start(solrHome);
    source = open(solr.url(), Map.of());
    target = open(solr.url().replace("/demo", "/target"), Map.of());
    solr.client().add(new SolrInputDocument("id", "j", "text", "这叫做星云网关（zorblat gateway）。"));
    solr.client().commit();
    change(
        source,
        "user",
        "add",
        "# clir-lexicon 2: chinese english weight region only\n苹果\tApple\t1\t\tzh-en\n银行\tbank\t0\tTW");
    change(
        source,
        "adapted",
        "add",
        "# clir-lexicon 1: chinese english weight evidence\n佐布拉\tzorblat\t0.9\t=3 of 4");
  }

  @AfterAll
  static void stop() throws IOException {
    source.close();
    target.close();
    solr.close();
  }

  @BeforeEach
  void clear() throws IOException {
    for (String layer : LAYERS) {
      change(target, layer, "clear", "");
    }
  }

  private static RemoteCollection open(String url, Map<String, String> environment) {
    return new RemoteCollection(url, Duration.ofSeconds(30), environment);
  }

  private static void change(RemoteCollection at, String layer, String action, String rows)
      throws IOException {
    at.send(RemoteLayers.ROUTE, Map.of("layer", layer, "action", action), rows);
  }

  private static JsonNode entries(RemoteCollection at, String layer) throws IOException {
    return at.get(RemoteLayers.ROUTE, Map.of("layer", layer)).get("entries");
  }

  private static List<String> english(String layer) throws IOException {
    return entries(target, layer).findValuesAsText("english");
  }

  private static Outcome copy(Object from, Object to, Object... args) {
    return Outcome.of(
        Stream.concat(Stream.of("copy", "--from", from, "--to", to), Stream.of(args)).toArray());
  }

  private static void assertSays(int status, String message, Outcome outcome) {
    assertEquals(status, outcome.status(), outcome.err());
    assertTrue((outcome.out() + outcome.err()).contains(message), outcome.toString());
  }

  private static void assertCopied() throws IOException {
    for (String layer : LAYERS) {
      assertFalse(entries(target, layer).isEmpty(), layer);
      assertEquals(entries(source, layer), entries(target, layer));
    }
  }

  private Path backup() {
    Path file = folder.resolve("backup.json");
    assertSays(0, "user: 2 rows", copy(source.url(), file));
    return file;
  }

  @Test
  void copiesEveryLayerToACollectionAndThenHasNothingToWrite() throws IOException {
    assertSays(0, "user: 2 rows, in place of 0", copy(source.url(), target.url()));
    assertCopied();
    assertEquals(
        List.of(
            "user: 2 rows, unchanged", "adapted: 1 rows, unchanged", "mined: 1 rows, unchanged"),
        copy(source.url(), target.url()).out().lines().toList());
  }

  @Test
  void copiesThroughAFileWhichItOverwritesOnlyIfTold() throws IOException {
    Path file = backup();
    assertSays(1, "--replace", copy(target.url(), file));
    assertSays(0, "mined: 1 rows", copy(file, target.url()));
    assertCopied();
    assertSays(0, "user: 2 rows", copy(target.url(), file, "--layer", "user", "--replace"));
    assertSays(1, "has no mined layer", copy(file, target.url(), "--layer", "mined"));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void opensABackupOfTheFirstVersion() throws Exception {
    Path file = Path.of(CopyTest.class.getResource("backup-1.json").toURI());
    assertSays(0, "user: 2 rows", copy(file, target.url()));
    assertEquals(entries(source, "user"), entries(target, "user"));
    assertEquals(entries(source, "adapted"), entries(target, "adapted"));
    assertEquals(List.of("zorblat gateway"), english("mined"));
  }

  @Test
  void losesNoRowUnlessToldTo() throws IOException {
    change(target, "mined", "add", "熊猫\tpanda");
    assertSays(
        1, "mined layer would lose or change 1 of its rows", copy(source.url(), target.url()));
    assertEquals(List.of(), english("user"));
    assertSays(0, "adapted: 1", copy(source.url(), target.url(), "--layer", "user,adapted"));
    assertEquals(List.of("panda"), english("mined"));
    change(target, "user", "add", "银行\tbank\t1\tTW");
    assertSays(1, "'银行' and 'bank'", copy(source.url(), target.url(), "--layer", "user"));
    assertSays(0, "in place of 1", copy(source.url(), target.url(), "--replace"));
    assertCopied();
  }

  @Test
  void neitherTheCommandNorTheRouteTakesADamagedBackup() throws IOException {
    String whole = Files.readString(backup());
    int data = whole.lastIndexOf("H4sI") + 40;
    String flipped =
        whole.substring(0, data)
            + (whole.charAt(data) == 'A' ? 'B' : 'A')
            + whole.substring(data + 1);
    Map<String, String> causes =
        Map.of(
            flipped,
            "the mined layer's checksum is wrong",
            whole.replace("\"adapted\"", "\"mined\""),
            "checksum is wrong",
            whole.substring(0, data),
            "is cut short",
            whole + whole,
            "no backup",
            whole.replace("\"clirBackup\" : 1", "\"clirBackup\" : 2"),
            "needs a newer Solr CLIR",
            "银行\tbank",
            "no backup",
            "{}",
            "no backup");
    for (Map.Entry<String, String> damaged : causes.entrySet()) {
      Path file = Files.writeString(folder.resolve("damaged.json"), damaged.getKey());
      assertSays(1, damaged.getValue(), copy(file, target.url()));
      String refusal =
          assertThrows(IOException.class, () -> change(target, "user", "restore", damaged.getKey()))
              .getMessage();
      assertTrue(refusal.contains("HTTP 400") && refusal.contains(damaged.getValue()), refusal);
    }
    assertEquals(List.of(), english("user"));
  }

  @Test
  void writesNoLayerIfTheLastIsOfALaterRelease() throws IOException {
    ByteArrayOutputStream gzip = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(gzip)) {
      out.write(new byte[] {0, 0, 0, 99});
    }
    CRC32 crc = new CRC32();
    crc.update("mined 1 ".getBytes(StandardCharsets.UTF_8));
    crc.update(gzip.toByteArray());
    Path file = backup();
    JsonNode json = new ObjectMapper().readTree(file.toFile());
    ((ObjectNode) json.at("/layers/2"))
        .put("crc32", Long.toHexString(crc.getValue()))
        .putArray("data")
        .add(Base64.getEncoder().encodeToString(gzip.toByteArray()));
    Files.writeString(file, json.toString());
    assertSays(1, "its format, 99, needs a newer", copy(file, target.url(), "--replace"));
    assertEquals(List.of(), english("user"));
  }

  @Test
  void namesAMistake() {
    assertSays(
        2, "unknown layer 'bundled'", copy(source.url(), target.url(), "--layer", "bundled"));
    assertSays(2, "http[s]://", copy(source.url(), target.url().substring("http://".length())));
    assertSays(1, "no such file", copy(folder.resolve("absent"), target.url()));
    assertSays(1, "folder does not exist", copy(source.url(), folder.resolve("absent/b.json")));
    assertSays(1, "name a file", copy(source.url(), folder, "--replace"));
  }

  @Test
  void sendsTheCredentialsOfTheEnvironment() throws Exception {
    Path file = backup();
    SolrHome secured = new SolrHome(folder.resolve("home"), Language.ENGLISH, 1);
    Files.writeString(
        folder.resolve("home/security.json"),
        SECURITY.replace("HASH", Sha256AuthenticationProvider.getSaltedHashedValue(PASSWORD)));
    Map<String, String> environment = Map.of(RemoteCollection.BASIC_AUTH, "admin:" + PASSWORD);
    try (DemoServer server = new DemoServer(0);
        CollectionDictionary locked = new CollectionDictionary(open(server.url(), environment))) {
      server.start(secured);
      assertSays(1, RemoteCollection.BASIC_AUTH, copy(file, server.url()));
      assertSays(1, RemoteCollection.BASIC_AUTH, copy(server.url(), folder.resolve("other.json")));
      locked.write(new BackupFile(file).read(List.of()), false);
      assertEquals(Files.readString(file), locked.read(List.of()).toJson());
    }
  }
}
