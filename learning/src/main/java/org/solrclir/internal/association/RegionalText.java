package org.solrclir.internal.association;

import java.io.IOException;
import java.util.function.BiConsumer;
import org.solrclir.model.Region;

/** Text that can be read more than once, a piece at a time. */
@FunctionalInterface
public interface RegionalText {
  /** Hands over each piece, with its region if that is known. */
  void forEach(BiConsumer<String, Region> visitor) throws IOException;
}
