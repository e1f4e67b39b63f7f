package org.solrclir.internal.text;

/** Knows how common Chinese characters are, which tells GB18030 from Big5 in a short file. */
public interface CharacterFrequency {
  /** How common a character of either script is, from 0 to 1. */
  double commonness(int codePoint);
}
