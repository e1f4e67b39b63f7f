package org.solrclir.solr;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.apache.solr.client.solrj.SolrServerException;
import org.apache.solr.client.solrj.embedded.EmbeddedSolrServer;
import org.apache.solr.common.SolrInputDocument;

/** One standalone core on the English configset, with some more fields. */
final class TestCore implements Closeable {
  static final Path CONFIGSET = Path.of(System.getProperty("clir.home"), "configsets/english/conf");

  private static final String MORE_FIELDS =
      """
      <dynamicField name="*_many" type="text_en" multiValued="true"/>
      <dynamicField name="*_gram" type="gram"/>
      <dynamicField name="*_graph" type="graph"/>
      <dynamicField name="*_bag" type="text_en" omitTermFreqAndPositions="true"/>
      <fieldType name="gram" class="solr.TextField">
        <analyzer>
          <tokenizer name="standard"/>
          <filter name="lowercase"/>
          <filter name="nGram" minGramSize="3" maxGramSize="4"/>
        </analyzer>
      </fieldType>
      <fieldType name="graph" class="solr.TextField">
        <analyzer type="index">
          <tokenizer name="whitespace"/>
          <filter name="wordDelimiterGraph" catenateWords="1"/>
          <filter name="flattenGraph"/>
          <filter name="lowercase"/>
        </analyzer>
        <analyzer type="query">
          <tokenizer name="whitespace"/>
          <filter name="synonymGraph" synonyms="synonyms.txt" ignoreCase="true"/>
          <filter name="wordDelimiterGraph" catenateWords="1"/>
          <filter name="lowercase"/>
        </analyzer>
      </fieldType>
      </schema>
      """;

  final EmbeddedSolrServer solr;

  /** Starts the core in {@code home}, with a change to its {@code solrconfig.xml}. */
  TestCore(Path home, UnaryOperator<String> configure) throws IOException {
    writeConfigset(home.resolve("test/conf"), configure);
    Files.writeString(home.resolve("solr.xml"), "<solr/>");
    Files.writeString(home.resolve("test/core.properties"), "name=test");
    solr = new EmbeddedSolrServer(home, "test");
  }

  static Path writeConfigset(Path conf, UnaryOperator<String> configure) throws IOException {
    Files.createDirectories(conf);
    Files.writeString(conf.resolve("synonyms.txt"), "panda, bamboo bear\n");
    Files.writeString(
        conf.resolve("schema.xml"),
        Files.readString(CONFIGSET.resolve("schema.xml")).replace("</schema>", MORE_FIELDS));
    Files.writeString(
        conf.resolve("solrconfig.xml"),
        configure.apply(Files.readString(CONFIGSET.resolve("solrconfig.xml"))));
    return conf;
  }

  void add(String id, String text, String... moreFields) throws IOException, SolrServerException {
    SolrInputDocument document = new SolrInputDocument(moreFields);
    document.setField("id", id);
    document.setField("text", text);
    solr.add(document);
  }

  Found search(String query, String... params) {
    return Found.search(solr, query, params);
  }

  @Override
  public void close() throws IOException {
    solr.close();
  }
}
