package org.solrclir.cli.internal.eval;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.solrclir.internal.collections.Run;
import org.solrclir.internal.collections.TestCollection.Topic;
import org.solrclir.model.Language;

/**
 * Searches for topics that the documents do not answer, so that every hit is a false one. A topic
 * is unanswered if its text in the documents' language finds nothing.
 */
public final class FalseHits {
  private static final Pattern ONE_WORD = Pattern.compile("[^\\s\\p{Z}]+");

  private final Experiment oneWord;
  private final Experiment anyLength;

  /**
   * What one method finds for the unanswered topics.
   *
   * @param oneWord for those whose English is one word, with the default {@code mm}
   * @param anyLength for all of them, with {@code mm=100%}
   */
  public record Result(Run oneWord, Run anyLength) {}

  /**
   * Keeps the unanswered ones of other collections' topics.
   *
   * @param language the documents'
   */
  public FalseHits(Experiment experiment, List<Topic> topics, Language language)
      throws IOException {
    List<Topic> unanswered = experiment.on(topics).findingNothing(Method.monolingual(language));
    Function<Topic, String> english =
        language == Language.ENGLISH ? Topic::monolingual : Topic::text;
    oneWord =
        experiment.on(
            unanswered.stream()
                .filter(topic -> ONE_WORD.matcher(english.apply(topic)).matches())
                .toList());
    anyLength = experiment.on(unanswered);
  }

  public List<Result> of(List<Method> methods) throws IOException {
    List<Result> results = new ArrayList<>();
    for (Method method : methods) {
      results.add(of(method));
    }
    return results;
  }

  public Result of(Method method) throws IOException {
    return new Result(oneWord.wholeSets(method), anyLength.wholeSets(method.requiringAllWords()));
  }
}
