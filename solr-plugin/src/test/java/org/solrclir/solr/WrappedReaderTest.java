package org.solrclir.solr;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.FilterDirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.store.Directory;
import org.apache.solr.core.IndexReaderFactory;
import org.apache.solr.core.SolrCore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Searches a core whose reader, as Lucene allows, has no cache helper. */
public class WrappedReaderTest {
  /** Solr makes this by its name. */
  public static final class Factory extends IndexReaderFactory {
    @Override
    public DirectoryReader newReader(Directory directory, SolrCore core) throws IOException {
      return new Uncacheable(DirectoryReader.open(directory));
    }

    @Override
    public DirectoryReader newReader(IndexWriter writer, SolrCore core) throws IOException {
      return new Uncacheable(DirectoryReader.open(writer));
    }
  }

  private static final class Uncacheable extends FilterDirectoryReader {
    Uncacheable(DirectoryReader reader) throws IOException {
      super(
          reader,
          new SubReaderWrapper() {
            @Override
            public LeafReader wrap(LeafReader segment) {
              return segment;
            }
          });
    }

    @Override
    protected DirectoryReader doWrapDirectoryReader(DirectoryReader reader) throws IOException {
      return new Uncacheable(reader);
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return null;
    }
  }

  @Test
  void aQueryIsTranslated(@TempDir Path home) throws Exception {
    String factory =
        "<indexReaderFactory name='f' class='" + Factory.class.getName() + "'/></config>";
    try (TestCore core = new TestCore(home, config -> config.replace("</config>", factory))) {
      core.add("a", "Matrix decomposition");
      core.solr.commit();
      assertEquals(List.of("a"), core.search("矩阵分解").ranking());
    }
  }
}
