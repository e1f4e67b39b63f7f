package org.solrclir.internal.text;

import org.solrclir.model.Region;

/**
 * Two texts that translate each other.
 *
 * @param region of the Chinese, or {@link Region#ANY} to have it judged by the script
 */
public record SentencePair(String english, String chinese, Region region) {}
