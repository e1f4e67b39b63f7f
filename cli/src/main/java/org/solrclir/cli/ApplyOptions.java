package org.solrclir.cli;

import java.io.IOException;
import java.util.List;
import org.apache.solr.client.solrj.SolrServerException;
import org.solrclir.lexicon.LexiconRow;
import picocli.CommandLine.Command;

@Command
final class ApplyOptions {
  void check(IndexOptions index) throws IOException {}

  void carryOut(List<LexiconRow> rows, IndexOptions index)
      throws IOException, SolrServerException {}
}
