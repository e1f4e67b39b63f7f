package org.solrclir.distribution;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.util.Base64;
import java.util.Locale;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.ResourceHandler;

/** A repository of Solr packages that holds the plugin, laid out as docs/installing.md says. */
final class PackageRepository {
  private static final String LISTING =
      """
      [{"name": "solr-clir", "versions": [{"version": "%s",
        "artifacts": [{"url": "%s", "sig": "%s"}]}]}]
      """;

  private final Server server = new Server(new InetSocketAddress("127.0.0.1", 0));

  PackageRepository(Path folder) throws IOException, GeneralSecurityException {
    Path jar = Build.PLUGIN.getFileName();
    Files.copy(Build.PLUGIN, Files.createDirectories(folder).resolve(jar));
    KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
    generator.initialize(2048);
    KeyPair keys = generator.generateKeyPair();
    Files.write(folder.resolve("publickey.der"), keys.getPublic().getEncoded());

    Signature signer = Signature.getInstance("SHA1withRSA");
    signer.initSign(keys.getPrivate());
    signer.update(Files.readAllBytes(Build.PLUGIN));
    String signature = Base64.getEncoder().encodeToString(signer.sign());
    Files.writeString(
        folder.resolve("repository.json"),
        String.format(Locale.ROOT, LISTING, Build.VERSION, jar, signature));

    ResourceHandler files = new ResourceHandler();
    files.setResourceBase(folder.toRealPath().toString());
    server.setHandler(files);
  }

  /** Serves the repository while a Solr installs the package from it. */
  void installInto(PlainSolr solr) throws Exception {
    server.start();
    try {
      solr.runPackageTool("add-repo", "clir", "http://127.0.0.1:" + server.getURI().getPort());
      solr.runPackageTool("install", "solr-clir");
    } finally {
      server.stop();
    }
  }
}
