package org.solrclir.internal.lang.en.syntax;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import opennlp.tools.ml.model.BinaryFileDataReader;
import opennlp.tools.ml.model.GenericModelReader;
import opennlp.tools.ml.model.MaxentModel;
import opennlp.tools.util.featuregen.AdaptiveFeatureGenerator;
import opennlp.tools.util.featuregen.AggregatedFeatureGenerator;
import opennlp.tools.util.featuregen.OutcomePriorFeatureGenerator;
import opennlp.tools.util.featuregen.PosTaggerFeatureGenerator;
import opennlp.tools.util.featuregen.PrefixFeatureGenerator;
import opennlp.tools.util.featuregen.SentenceFeatureGenerator;
import opennlp.tools.util.featuregen.SuffixFeatureGenerator;
import opennlp.tools.util.featuregen.TokenClassFeatureGenerator;
import opennlp.tools.util.featuregen.TokenFeatureGenerator;
import opennlp.tools.util.featuregen.WindowFeatureGenerator;
import org.solrclir.internal.syntax.Tag;

/**
 * OpenNLP's maximum entropy model of English tags, which is immutable and shared.
 *
 * <p>{@code POSTaggerME} is not used, since it finds classes by the names in the model's manifest,
 * which relocation changes, and takes no evidence from outside. The model's probability is a
 * product of a factor for the words and one for the two tags before, so the words' features are
 * weighed once however many paths are open, and the tags' once for all.
 */
final class TaggingModel {
  static final String RESOURCE = "/opennlp-en-ud-ewt-pos-1.3-2.5.4.bin";

  private static final String WEIGHTS = "pos.model";
  private static final Tag[] TAGS = Tag.values();
  private static final int START = TAGS.length;
  private static final int BEAM = 4;

  /** The features that the model was trained with, as its {@code generator.featuregen} has them. */
  private static final AdaptiveFeatureGenerator FEATURES =
      new AggregatedFeatureGenerator(
          new OutcomePriorFeatureGenerator(),
          new SuffixFeatureGenerator(),
          new PrefixFeatureGenerator(),
          new WindowFeatureGenerator(new TokenFeatureGenerator(), 2, 2),
          new WindowFeatureGenerator(new SentenceFeatureGenerator(true, false), 2, 2),
          new TokenClassFeatureGenerator(true));

  private static TaggingModel shared;

  private final MaxentModel model;
  private final int[] outcomes;
  private final double[][][] transitions = new double[START + 1][START + 1][];

  /** A sequence of tags, from its last. */
  private record Path(Path before, int tag, double score) {}

  private TaggingModel(MaxentModel model) {
    this.model = model;
    outcomes = Arrays.stream(TAGS).mapToInt(tag -> model.getIndex(tag.name())).toArray();
    for (int first = 0; first <= START; first++) {
      for (int second = 0; second <= START; second++) {
        String[] history =
            IntStream.of(first, second)
                .filter(tag -> tag != START)
                .mapToObj(tag -> TAGS[tag].name())
                .toArray(String[]::new);
        List<String> features = new ArrayList<>();
        new PosTaggerFeatureGenerator().createFeatures(features, history, history.length, history);
        transitions[first][second] = weigh(features);
      }
    }
  }

  static synchronized TaggingModel shared() {
    if (shared == null) {
      try {
        shared = new TaggingModel(read());
      } catch (IOException e) {
        throw new UncheckedIOException("cannot read the English tagging model " + RESOURCE, e);
      }
    }
    return shared;
  }

  private static MaxentModel read() throws IOException {
    InputStream resource = TaggingModel.class.getResourceAsStream(RESOURCE);
    if (resource == null) {
      throw new FileNotFoundException("put the opennlp-models-pos-en jar on the class path");
    }
    try (ZipInputStream zip = new ZipInputStream(resource)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        if (entry.getName().equals(WEIGHTS)) {
          DataInputStream in = new DataInputStream(new BufferedInputStream(zip));
          return new GenericModelReader(new BinaryFileDataReader(in)).getModel();
        }
      }
      throw new FileNotFoundException("it holds no " + WEIGHTS);
    }
  }

  private double[] weigh(List<String> features) {
    double[] byOutcome = model.eval(features.toArray(String[]::new));
    double[] byTag = new double[TAGS.length];
    Arrays.setAll(byTag, tag -> byOutcome[outcomes[tag]]);
    return byTag;
  }

  /**
   * The most probable tags that a beam search finds.
   *
   * @param evidence for each word, a positive factor for each tag by its ordinal
   */
  Tag[] tag(String[] words, double[][] evidence) {
    List<Path> beam = List.of(new Path(new Path(null, START, 1), START, 1));
    for (int i = 0; i < words.length; i++) {
      List<String> features = new ArrayList<>();
      FEATURES.createFeatures(features, words, i, null);
      beam = extend(beam, weigh(features), evidence[i]);
    }
    Tag[] tags = new Tag[words.length];
    Path path = beam.get(0);
    for (int i = words.length - 1; i >= 0; i--, path = path.before) {
      tags[i] = TAGS[path.tag];
    }
    return tags;
  }

  private List<Path> extend(List<Path> beam, double[] word, double[] evidence) {
    List<Path> best = new ArrayList<>(BEAM + 1);
    for (Path path : beam) {
      double[] transition = transitions[path.before.tag][path.tag];
      double total = 0;
      for (int tag = 0; tag < TAGS.length; tag++) {
        total += word[tag] * transition[tag];
      }
      // Scores are relative to the leader's, so that a long sentence does not underflow.
      double scale = path.score / beam.get(0).score / total;
      for (int tag = 0; tag < TAGS.length; tag++) {
        double score = scale * word[tag] * transition[tag] * evidence[tag];
        int rank = best.size();
        while (rank > 0 && best.get(rank - 1).score < score) {
          rank--;
        }
        if (rank < BEAM) {
          best.add(rank, new Path(path, tag, score));
          if (best.size() > BEAM) {
            best.remove(BEAM);
          }
        }
      }
    }
    return best;
  }
}
