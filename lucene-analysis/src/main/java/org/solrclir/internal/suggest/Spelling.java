package org.solrclir.internal.suggest;

import org.solrclir.model.Language;

/** What a prefix is typed in. */
public enum Spelling {
  CHARACTERS(Language.CHINESE),
  PINYIN(Language.CHINESE),
  ENGLISH(Language.ENGLISH);

  private final Language language;

  Spelling(Language language) {
    this.language = language;
  }

  /** The language of the terms that complete such a prefix. */
  public Language language() {
    return language;
  }
}
