package org.solrclir.solr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.io.file.PathUtils;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;

/** A standalone Solr that is reached over HTTP. */
final class TestServer {
  private final Path home;
  private final JettySolrRunner solr;

  TestServer(Path home) throws Exception {
    this.home = home;
    Files.writeString(home.resolve("solr.xml"), "<solr/>");
    solr = new JettySolrRunner(home.toString(), JettyConfig.builder().build());
    solr.start();
  }

  /** A core on the English configset, with a change to its solrconfig.xml. */
  Route createCore(String name, UnaryOperator<String> configure) throws IOException {
    TestCore.writeConfigset(home.resolve(name + "/conf"), configure);
    return open(name);
  }

  /** A core on the Chinese configset, with a change to its schema. */
  Route createChineseCore(String name, UnaryOperator<String> configure) throws IOException {
    Path from = TestCore.CONFIGSET.resolve("../../chinese/conf");
    Path conf = Files.createDirectories(home.resolve(name + "/conf"));
    PathUtils.copyDirectory(from, conf);
    Files.writeString(
        conf.resolve("schema.xml"), configure.apply(Files.readString(from.resolve("schema.xml"))));
    return open(name);
  }

  private Route open(String name) {
    solr.getCoreContainer().create(name, Map.of());
    return new Route(solr.getBaseUrl() + "/" + name);
  }

  /** The file that holds a layer of a core's dictionary. */
  Path layerFile(String core, String layer) throws IOException {
    return Files.createDirectories(home.resolve(core + "/data/clir")).resolve("lexicon-" + layer);
  }

  void stop() throws Exception {
    solr.stop();
  }
}
