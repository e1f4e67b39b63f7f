package org.solrclir.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.solrclir.cli.internal.fit.CrossValidation;
import org.solrclir.cli.internal.fit.SmallIndex;
import org.solrclir.cli.internal.fit.TrainingData;
import org.solrclir.cli.internal.server.EmbeddedCollection;
import org.solrclir.internal.fitting.Fit;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.model.Language;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Fits the coefficients of translation. */
@Command(
    name = "fit",
    description = "Fit the weights of translation to test collections, and print them.")
final class FitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description = "A folder of test collections, and perhaps the folders parallel and names.")
  private Path folder;

  @Option(
      names = "--cross-validate",
      description = "Print instead how the model does on each collection when that is left out.")
  private boolean crossValidate;

  @Override
  public Integer call() throws IOException {
    try (EmbeddedCollection chinese = new EmbeddedCollection(Language.CHINESE);
        EmbeddedCollection english = new EmbeddedCollection(Language.ENGLISH)) {
      TrainingData data =
          new TrainingData(
              folder,
              (docs, language) ->
                  SmallIndex.of(docs, (language == Language.CHINESE ? chinese : english).schema()));
      spec.commandLine()
          .getErr()
          .println("Translating the training queries; this takes a few minutes");
      Fit fit = new Fit(LayeredLexicon.bundled(), data.sets());
      PrintWriter out = spec.commandLine().getOut();
      if (crossValidate) {
        CrossValidation.print(fit, data, LayeredLexicon.bundled(), out);
      } else {
        out.print(fit.toAll());
      }
    }
    return 0;
  }
}
