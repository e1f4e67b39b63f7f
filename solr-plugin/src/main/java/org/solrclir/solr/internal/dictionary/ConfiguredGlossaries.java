package org.solrclir.solr.internal.dictionary;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.lucene.util.ResourceLoader;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.solrclir.internal.formats.glossary.GlossaryReader;
import org.solrclir.internal.formats.glossary.OnError;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.model.Origin;

/** Reads the glossaries that a configset names. */
public final class ConfiguredGlossaries {
  private static final Logger LOG = LoggerFactory.getLogger(ConfiguredGlossaries.class);

  private ConfiguredGlossaries() {}

  /** The layer of the files' rows. Warnings go to the log. */
  public static Layer read(ResourceLoader loader, List<String> names) throws IOException {
    GlossaryReader glossaries = new GlossaryReader(OnError.FAIL);
    for (String name : names) {
      try (InputStream in = loader.openResource(name.strip())) {
        glossaries.read(in, name.strip());
      }
    }
    glossaries.report().lines().forEach(line -> LOG.warn("{}", line));
    return new Layer(glossaries.rows(), Origin.USER, CompiledLexicon.bundled().folding());
  }
}
