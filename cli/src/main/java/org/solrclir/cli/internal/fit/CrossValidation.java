package org.solrclir.cli.internal.fit;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import org.solrclir.internal.collections.Metric;
import org.solrclir.internal.collections.TestCollection;
import org.solrclir.internal.fitting.Calibration;
import org.solrclir.internal.fitting.Fit;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.weights.Coefficients;
import org.solrclir.translate.Translator;

/** Leaves each collection out of the fit in turn, and reports how the model then does on it. */
public final class CrossValidation {
  private static final int DEPTH = 10;

  private CrossValidation() {}

  /** Prints each test collection's nDCG@10 with and without it in the fit, and the calibration. */
  public static void print(Fit fit, TrainingData data, LayeredLexicon lexicon, PrintWriter out)
      throws IOException {
    Translator fittedToAll = new Translator(lexicon.with(fit.toAll()));
    Calibration calibration = new Calibration();
    out.printf(Locale.ROOT, "%-20s%10s%10s%10s%n", "nDCG@10", "documents", "fitted", "left out");
    for (String name : fit.collections()) {
      Coefficients without = fit.without(name);
      calibration.add(fit.words(name), without);
      for (TrainingData.Task task : data.tasks()) {
        if (task.name().equals(name)) {
          out.printf(
              Locale.ROOT,
              "%-20s%10s%10.3f%10.3f%n",
              name,
              task.documents().code(),
              score(task, fittedToAll),
              score(task, new Translator(lexicon.with(without))));
        }
      }
    }
    out.printf(Locale.ROOT, "%n%-20s%10s%10s%10s%n", "confidence from", "number", "mean", "right");
    for (Calibration.Bin bin : calibration.bins()) {
      out.printf(
          Locale.ROOT,
          "%-20.2f%10d%10.3f%10.3f%n",
          bin.floor(),
          bin.candidates(),
          bin.confidence(),
          bin.right());
    }
  }

  private static double score(TrainingData.Task task, Translator translator) throws IOException {
    double sum = 0;
    for (TestCollection.Topic topic : task.topics()) {
      sum +=
          Metric.NDCG_10.of(task.index().search(translator, topic.text(), DEPTH), topic.grades());
    }
    return sum / task.topics().size();
  }
}
