package org.solrclir.cli;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.solrclir.document.GistTranslator;
import org.solrclir.document.TextTranslator;
import org.solrclir.lexicon.Lexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Region;

/** Times the translation of a page of hits. It runs only when named with {@code -Dtest}. */
class GistBenchmark {
  private static final int HITS = 10;
  private static final int TITLE_LENGTH = 60;
  private static final int SNIPPET_LENGTH = 200;
  private static final int PAGES = 400;

  @Test
  void tenTitlesAndSnippets() throws IOException {
    String text =
        Files.readAllLines(SharedData.folder("parallel").resolve("python-docs.tsv")).stream()
            .map(line -> line.split("\t")[0])
            .collect(Collectors.joining(" "));
    TextTranslator translator = new GistTranslator(Lexicon.bundled());
    double[] millis = new double[PAGES];
    // Processor time, since a busy machine adds its own waits to the time on the wall.
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    int at = 0;
    for (int page = 0; page < PAGES; page++) {
      long start = clock.getCurrentThreadCpuTime();
      for (int field = 0; field < 2 * HITS; field++) {
        int end = at + (field % 2 == 0 ? TITLE_LENGTH : SNIPPET_LENGTH);
        translator.translate(text.substring(at, end), Language.CHINESE, Region.TW);
        at = end;
      }
      millis[page] = (clock.getCurrentThreadCpuTime() - start) / 1e6;
    }
    // The first half warms up.
    double[] warm = Arrays.stream(millis, PAGES / 2, PAGES).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "a page of hits: median %.1f ms, 95th percentile %.1f ms%n",
        warm[warm.length / 2],
        warm[warm.length * 95 / 100]);
  }
}
