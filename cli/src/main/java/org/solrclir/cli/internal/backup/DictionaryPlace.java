package org.solrclir.cli.internal.backup;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.solrclir.model.Origin;
import org.solrclir.solr.internal.dictionary.Backup;

/** The source or the target of a copy. */
public interface DictionaryPlace extends Closeable {
  /** Reads and checks these layers, or all that there are if the list is empty. */
  Backup read(List<Origin> layers) throws IOException;

  /**
   * Writes the backup's layers.
   *
   * @param replace whether rows that are here may be lost
   * @return a line about each layer, for the user
   */
  List<String> write(Backup backup, boolean replace) throws IOException;
}
