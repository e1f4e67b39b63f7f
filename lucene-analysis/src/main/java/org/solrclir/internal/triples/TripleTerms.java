package org.solrclir.internal.triples;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.solrclir.internal.corpus.TripleField;
import org.solrclir.internal.text.Characters;
import org.solrclir.model.Language;

/**
 * A text's triples as the terms of {@link TripleField}, so that the index's term statistics are
 * their counts. Each triple makes five terms, with tabs between the parts:
 *
 * <pre>
 * 1en Vo                     |*, r, *|
 * 1en break:Vo               |w, r, *|
 * 1en silence:Ov             |*, r, w'|
 * 1en break Vo silence       |w, r, w'|, listed under each of its words
 * 1en silence Ov break
 * </pre>
 *
 * The 1 is the format's version. Terms of another version are never read.
 */
public final class TripleTerms {
  private static final int VERSION = 1;
  private static final String TAB = "\t";

  /** Chinese text quotes much English, and one character says as much as several letters. */
  private static final double LEAST_HAN_SHARE = 0.1;

  private final String prefix;

  TripleTerms(Language language) {
    prefix = VERSION + language.code() + TAB;
  }

  /** The terms of a text, each as often as it is to be counted. */
  public static List<String> of(String text, TripleParser parser) {
    Language language = language(text);
    return TripleLink.parse(parser, text, language).stream()
        .flatMap(new TripleTerms(language)::all)
        .toList();
  }

  /** The five terms of a triple. */
  Stream<String> all(TripleLink link) {
    return Stream.concat(totals(link), Stream.of(triple(link), triple(link.reversed())));
  }

  /** The language in which a text is parsed. */
  static Language language(String text) {
    long han = text.codePoints().filter(Characters::isHan).count();
    return han > LEAST_HAN_SHARE * text.codePoints().filter(Character::isLetter).count()
        ? Language.CHINESE
        : Language.ENGLISH;
  }

  String relation(TripleRole role) {
    return prefix + role.head().code;
  }

  String word(String word, TripleRole role) {
    return prefix + word + ':' + role.code;
  }

  Stream<String> totals(TripleLink link) {
    return Stream.of(
        relation(link.role()),
        word(link.word(), link.role()),
        word(link.partner(), link.role().opposite()));
  }

  String triple(TripleLink link) {
    return prefix + link.word() + TAB + link.role().code + TAB + link.partner();
  }

  String triplesOf(String word) {
    return prefix + word + TripleField.WILDCARD;
  }

  /** The triple that a term stands for. A client may have written anything into the field. */
  static Optional<TripleLink> read(String term) {
    String[] parts = term.split(TAB, -1);
    return TripleRole.ALL.stream()
        .filter(
            role ->
                parts.length == 4 && role.code.equals(parts[2]) && TripleLink.isStorable(parts[3]))
        .map(role -> new TripleLink(parts[1], role, parts[3]))
        .findFirst();
  }
}
