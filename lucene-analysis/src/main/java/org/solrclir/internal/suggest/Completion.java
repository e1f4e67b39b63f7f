package org.solrclir.internal.suggest;

import java.util.List;
import org.solrclir.lexicon.Sense;

/**
 * A query whose last word has been completed.
 *
 * @param head what comes before that word; often nothing
 * @param term the word, in the reader's script
 * @param senses its usual translations
 */
public record Completion(String head, String term, List<Sense> senses) {
  /** The whole query. */
  public String text() {
    return head + term;
  }
}
