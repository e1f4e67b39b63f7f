package org.solrclir.distribution;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.file.PathUtils;

/** A Solr with nothing of this project's, in a process of its own, under a security manager. */
final class PlainSolr implements AutoCloseable {
  static final String COLLECTION = "books";

  private static final String SYSTEM = "/admin/info/system";
  private static final int POLL_MILLIS = 100;

  private final Release release;
  private final Path install;
  private final Path home;
  private final Path temporary;
  private final Path log;
  private final int port = freePort();
  private final Http node = new Http("http://127.0.0.1:" + port + "/solr");
  private Process process;

  PlainSolr(Release release, Path folder) throws IOException {
    this.release = release;
    install = folder.resolve("install");
    home = folder.resolve("home");
    temporary = Files.createDirectories(folder.resolve("tmp"));
    log = folder.resolve("solr.log");
    copyResources(install, "jetty.xml", "security.policy", "log4j2.xml");
    copyResources(home, "solr.xml");
    copyResources(
        home.resolve("configsets/plain/conf"), "solrconfig.xml", "schema.xml", "terms.tsv");
    for (Path jar : release.jars()) {
      Files.copy(jar, install.resolve(jar.getFileName()));
    }
  }

  /** Puts a jar in {@code SOLR_HOME/lib}. */
  void addToLib(Path jar) throws IOException {
    Files.copy(jar, Files.createDirectories(home.resolve("lib")).resolve(jar.getFileName()));
  }

  /** Starts with the collection as one core. */
  Http startStandalone() throws IOException, InterruptedException {
    start();
    node.get("/admin/cores?action=CREATE&configSet=plain&name=" + COLLECTION);
    return new Http(node.url() + '/' + COLLECTION);
  }

  /** Adds a core to a standalone Solr, with a copy of a configset and under its name. */
  Http createCore(Path configset) throws IOException, InterruptedException {
    String name = configset.getFileName().toString();
    PathUtils.copyDirectory(configset, home.resolve("configsets").resolve(name));
    node.get("/admin/cores?action=CREATE&configSet=" + name + "&name=" + name);
    return new Http(node.url() + '/' + name);
  }

  /** Starts as a SolrCloud of one node that takes packages, with the collection in two shards. */
  Http startCloud() throws IOException, InterruptedException {
    Files.writeString(
        home.resolve("zoo.cfg"),
        "admin.enableServer=false\nforceSync=no\nclientPortAddress=127.0.0.1\nclientPort="
            + freePort());
    start(
        "-DzkRun",
        "-Denable.packages=true",
        "-Dbootstrap_confdir=" + home.resolve("configsets/plain/conf"),
        "-Dcollection.configName=plain");
    node.get(
        "/admin/collections?action=CREATE&numShards=2&collection.configName=plain&name="
            + COLLECTION);
    return new Http(node.url() + '/' + COLLECTION);
  }

  /** Runs what {@code bin/solr package} runs. */
  void runPackageTool(String... args) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("org.apache.solr.cli.SolrCLI", "package", "-solrUrl", node.url()));
    command.addAll(List.of(args));
    int status = java(command).waitFor();
    assertEquals(0, status, log());
  }

  String log() throws IOException {
    return Files.readString(log);
  }

  private void start(String... options) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(options));
    command.addAll(
        List.of(
            "-Djava.security.manager",
            "-Djava.security.policy==security.policy",
            "-Dsolr.solr.home=" + home,
            "-Djetty.port=" + port,
            "org.eclipse.jetty.xml.XmlConfiguration",
            "jetty.xml"));
    process = java(command);
    while (!answers()) {
      assertTrue(process.isAlive(), log());
      Thread.sleep(POLL_MILLIS);
    }
    JsonNode versions = node.get(SYSTEM).get("lucene");
    assertEquals(release.solr, versions.get("solr-spec-version").asText());
    assertEquals(release.lucene, versions.get("lucene-spec-version").asText());
  }

  private boolean answers() throws IOException, InterruptedException {
    try {
      int status = node.status(SYSTEM);
      assertEquals(200, status, log());
      return true;
    } catch (ConnectException notListeningYet) {
      return false;
    }
  }

  private Process java(List<String> args) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m", // Solr's default
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + temporary,
                "-Dsolr.install.dir=" + install,
                "-Dlog4j.configurationFile=log4j2.xml",
                "-cp",
                install + File.separator + '*'));
    command.addAll(args);
    return new ProcessBuilder(command)
        .directory(install.toFile())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
        .start();
  }

  private static void copyResources(Path folder, String... names) throws IOException {
    Files.createDirectories(folder);
    for (String name : names) {
      try (InputStream in = PlainSolr.class.getResourceAsStream(name)) {
        Files.copy(in, folder.resolve(name));
      }
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }
}
