package org.solrclir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.solrclir.document.GistTranslator;
import org.solrclir.document.HtmlTranslator;
import org.solrclir.document.TextTranslator;
import org.solrclir.internal.formats.WholeFile;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.text.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Translates a document, with no Solr. */
@Command(name = "page", description = "Print an English HTML or text file in Chinese.")
final class PageCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--region",
      paramLabel = "CN|TW|HK",
      description = "The reader's region; TW and HK get Traditional characters (default: CN).")
  private Region region = Region.CN;

  @Option(names = "--bilingual", description = "Show each block or line with its original.")
  private boolean bilingual;

  @Option(
      names = "--link-prefix",
      paramLabel = "PREFIX",
      description = "Put this before the address of each link to a web page.")
  private String linkPrefix = "";

  @Option(
      names = "--base-url",
      paramLabel = "URL",
      description = "Where the page came from, to make its addresses absolute. Never fetched.")
  private String baseUrl = "";

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "How a word's translation is chosen: first, frequent or neighbours (default: neighbours).")
  private GistTranslator.WordChoice method = GistTranslator.WordChoice.NEIGHBOURS;

  @Option(
      names = "--format",
      paramLabel = "html|text",
      description = "What the input is (default: by its name, or else its content).")
  private Page.Format format;

  @Mixin private LexiconOption terms;
  @Mixin private TranslatorOptions server;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The page (default: standard input).")
  private String file = "-";

  @Override
  public Integer call() throws IOException {
    HtmlTranslator.Options options = new Usage(spec).parsed(this::htmlOptions);
    server.check();
    Page page = read();
    TextTranslator gist = new GistTranslator(LayeredLexicon.bundled().with(terms.rows()), method);
    TextTranslator translator =
        server.translator(
            gist, dryRun -> print(page, options, dryRun, new PrintWriter(Writer.nullWriter())));
    print(page, options, translator, spec.commandLine().getOut());
    return 0;
  }

  private void print(
      Page page, HtmlTranslator.Options options, TextTranslator translator, PrintWriter out) {
    if ((format == null ? page.format() : format) == Page.Format.HTML) {
      out.println(new HtmlTranslator(translator, options).translate(page.text()));
    } else {
      page.lines().forEach(line -> printLine(line, translator, out));
    }
  }

  private HtmlTranslator.Options htmlOptions() {
    return HtmlTranslator.Options.DEFAULT
        .withRegion(region)
        .withBilingual(bilingual)
        .withLinkPrefix(linkPrefix)
        .withBaseUrl(baseUrl);
  }

  private Page read() throws IOException {
    if (file.equals("-")) {
      return Page.of(new WholeFile(System.in, "standard input", Page.MAX_MEGABYTES));
    }
    if (file.matches("(?i)https?://.*")) {
      throw new InputException(file, "nothing is fetched; save the page and name the file");
    }
    return Page.of(WholeFile.read(Path.of(file), Page.MAX_MEGABYTES));
  }

  private void printLine(String line, TextTranslator translator, PrintWriter out) {
    String words = line.stripLeading();
    String translation =
        translator.translate(words, Language.CHINESE, region).stream()
            .map(TextTranslator.Piece::text)
            .collect(Collectors.joining());
    boolean changed = !translation.isBlank() && !translation.equals(words);
    if (bilingual || !changed) {
      out.println(line);
    }
    if (changed) {
      out.println(line.substring(0, line.length() - words.length()) + translation);
    }
  }
}
