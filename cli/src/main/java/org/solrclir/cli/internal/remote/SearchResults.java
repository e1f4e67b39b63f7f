package org.solrclir.cli.internal.remote;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SequenceWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.solrclir.cli.internal.Progress;
import org.solrclir.internal.formats.DocFiles;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.text.InputException;

/**
 * What a web search found for a list of terms. It is kept in a temporary file, so that a second
 * pass asks the server nothing.
 */
public final class SearchResults implements DocSource {
  private final Path file = Files.createTempFile("clir-search", ".jsonl");
  private final Set<Integer> seen = new HashSet<>();
  private IOException interruption;

  /**
   * Searches for each term. A server may begin to refuse after hours of searching, so what it has
   * given by then is kept, and {@link #checkComplete} tells of the fault.
   */
  public SearchResults(WebSearch web, List<String> terms, PrintWriter err) throws IOException {
    file.toFile().deleteOnExit();
    Progress progress = new Progress(err, "Searching", terms.size());
    try (SequenceWriter out =
        new ObjectMapper().writer().withRootValueSeparator("\n").writeValues(file.toFile())) {
      for (int i = 0; i < terms.size() && interruption == null; i++) {
        search(web, terms.get(i), out);
        progress.advance(interruption == null ? 1 : 0);
      }
    }
    if (!web.silentEngines().isEmpty()) {
      String silent = "SearXNG had no answer from " + String.join(", ", web.silentEngines());
      if (seen.isEmpty()) {
        throw new IOException("nothing was found, and " + silent);
      }
      err.println("clir: results may be missing, since at times " + silent);
    }
  }

  private void search(WebSearch web, String term, SequenceWriter out) throws IOException {
    try {
      web.search(
          term,
          doc -> {
            // One summary that two searches find is one piece of evidence.
            if (seen.add(Objects.hash(doc.id(), doc.text()))) {
              out.write(doc);
            }
          });
    } catch (InputException e) {
      if (seen.isEmpty()) {
        throw e;
      }
      interruption =
          new IOException(
              "the search stopped at '"
                  + term
                  + "', and only what came before was used: "
                  + e.getMessage(),
              e);
    }
  }

  @Override
  public void forEach(Visitor visitor) throws IOException {
    DocFiles.unchecked(file).forEach(visitor);
  }

  /** Throws the fault that ended the search early, if one did. */
  public void checkComplete() throws IOException {
    if (interruption != null) {
      throw interruption;
    }
  }
}
