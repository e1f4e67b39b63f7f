package org.solrclir.cli;

import java.io.IOException;
import java.util.List;
import org.solrclir.lexicon.LexiconRow;
import picocli.CommandLine.Command;

@Command
final class TranslatedOptions {
  boolean isGiven() {
    return false;
  }

  List<LexiconRow> rows(IndexOptions index) throws IOException {
    return List.of();
  }
}
