package org.solrclir.internal.gist;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.solrclir.internal.lattice.Senses;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.lexicon.Sense;
import org.solrclir.model.Language;
import org.solrclir.model.Origin;
import org.solrclir.model.PartOfSpeech;
import org.solrclir.model.Region;

/** Looks a label up as one term, and answers only where a source is sure of it. */
final class LabelTerms {
  /** The share of a term's weight that its best sense must have, with that sense's synonyms. */
  private static final double LEAST_SHARE = 0.6;

  /** The least probability of the term given its translation; 赌博 is seldom "gaming". */
  private static final double LEAST_REVERSE = 0.1;

  private static final int STEM_LENGTH = 5;

  private static final Pattern COLOUR = Pattern.compile(".*[色红橙黄绿青蓝紫黑白灰棕]");
  private static final Pattern SIZE = Pattern.compile(".*[号码寸米]");

  /** What a facet's values are, as far as that decides their sense. */
  enum Kind {
    GENERAL,
    COLOURS,
    SIZES,
    NAMES
  }

  private final LayeredLexicon lexicon;
  private final Language from;
  private final Region region;
  private final Kind kind;

  LabelTerms(LayeredLexicon lexicon, Language from, Region region, Kind kind) {
    this.lexicon = lexicon;
    this.from = from;
    this.region = region;
    this.kind = kind;
  }

  /** The translation of a whole label, which may be a name. */
  Optional<String> whole(String term) {
    if (kind == Kind.NAMES) {
      return layers(term).or(() -> name(term).map(Sense::text));
    }
    return find(term, sense -> true);
  }

  /** The translation of a part of a compound, where a word that is also a name is seldom that. */
  Optional<String> part(String term) {
    return find(term, sense -> !isName(sense));
  }

  private Optional<String> find(String term, Predicate<Sense> allowed) {
    return layers(term)
        .or(() -> table(term))
        .or(() -> dictionary(term).filter(allowed).map(Sense::text).filter(this::fitsKind))
        .filter(text -> !text.isEmpty());
  }

  /** A bed's "Queen" is no 女王, and a shirt's "Heather" no plant. */
  private boolean fitsKind(String translation) {
    return from == Language.CHINESE
        || switch (kind) {
          case COLOURS -> COLOUR.matcher(translation).matches();
          case SIZES -> SIZE.matcher(translation).matches();
          case GENERAL, NAMES -> true;
        };
  }

  /** Whether a term is above all a name, and the glossary's. */
  boolean isBrand(String term) {
    return table(term).isEmpty()
        && senses(term).stream().limit(1).anyMatch(s -> isName(s) && Senses.isFromGlossary(s));
  }

  /** The term as it is, then in the singular. */
  private List<String> forms(String term) {
    String key = lexicon.key(term);
    if (from == Language.CHINESE || kind == Kind.NAMES) {
      return List.of(key);
    }
    Stream<String> singulars =
        key.endsWith("ing") || key.endsWith("ed") ? Stream.of() : lexicon.lemmas(key).stream();
    return Stream.concat(Stream.of(key), singulars).toList();
  }

  private List<String> withPlural(String term) {
    List<String> forms = forms(term);
    return from == Language.CHINESE || forms.size() > 1
        ? forms
        : List.of(forms.get(0), forms.get(0) + "s");
  }

  private Optional<String> layers(String term) {
    return forms(term).stream()
        .flatMap(
            form ->
                Stream.concat(
                    lexicon.onlySenses(from, form, region).stream(),
                    senses(form).stream().limit(1)))
        .filter(
            sense ->
                sense.origin().isUsers()
                    || (sense.origin() == Origin.MINED && table(term).orElse("").isEmpty()))
        .map(Sense::text)
        .findFirst();
  }

  private Optional<String> table(String term) {
    return (kind == Kind.COLOURS
            ? Stream.of(LabelTable.COLOURS, LabelTable.GENERAL)
            : Stream.of(LabelTable.GENERAL))
        .flatMap(
            table -> withPlural(term).stream().flatMap(f -> table.find(from, f, region).stream()))
        .findFirst()
        .filter(text -> !isBanned(term, text));
  }

  /** A ban holds for the singular and the plural of either side. */
  private boolean isBanned(String term, String translation) {
    String key = lexicon.key(translation);
    List<String> keys = Stream.concat(Stream.of(key), lexicon.lemmas(key).stream()).toList();
    return forms(term).stream()
        .map(form -> lexicon.confidences(from, form, region))
        .anyMatch(rows -> keys.stream().anyMatch(one -> rows.getOrDefault(one, 1.0) == 0));
  }

  /** The dictionary's entries for plurals are stray glosses, but the glossary's are terms. */
  private Optional<Sense> dictionary(String term) {
    List<String> forms = forms(term);
    boolean own =
        forms.size() == 1
            || senses(forms.get(0)).stream().limit(1).anyMatch(Register::isGlossaryNoun);
    Optional<Sense> sense =
        own
            ? confident(senses(forms.get(0)))
            : forms.stream()
                .skip(1)
                .map(this::senses)
                .filter(senses -> !senses.isEmpty())
                .findFirst()
                .map(senses -> confident(senses).filter(best -> !isName(best)))
                .orElseGet(() -> confident(senses(forms.get(0))));
    return sense.filter(best -> !isBanned(term, best.text()));
  }

  private Optional<Sense> name(String term) {
    List<Sense> senses = senses(term);
    return senses.stream()
        .filter(sense -> isName(sense) && (Senses.isFromGlossary(sense) || sense == senses.get(0)))
        .findFirst();
  }

  private Optional<Sense> confident(List<Sense> all) {
    List<Sense> senses =
        all.stream()
            .filter(s -> s.partOfSpeech() != PartOfSpeech.VERB || Senses.isFromGlossary(s))
            .filter(sense -> sense.origin() != Origin.PHRASE && !Register.isDefinition(sense))
            .toList();
    if (senses.isEmpty() || senses.get(0) != all.get(0)) {
      return Optional.empty();
    }
    Sense best = senses.get(0);
    double agreeing =
        senses.stream().filter(sense -> agree(best, sense)).mapToDouble(Sense::weight).sum();
    boolean sure =
        agreeing >= LEAST_SHARE * senses.stream().mapToDouble(Sense::weight).sum()
            && (best.reverseWeight() >= LEAST_REVERSE || Senses.isFromGlossary(best));
    return sure ? Optional.of(best) : Optional.empty();
  }

  /** Synonyms mostly share a character or a stem, as 相机 and 照相机 do. */
  private boolean agree(Sense best, Sense other) {
    if (from == Language.ENGLISH) {
      return other.text().chars().anyMatch(c -> best.text().indexOf(c) >= 0)
          || (other.region() != best.region() && Senses.isFromGlossary(other));
    }
    String text = best.text().toLowerCase(Locale.ROOT);
    String head = text.substring(text.lastIndexOf(' ') + 1);
    return other
            .text()
            .toLowerCase(Locale.ROOT)
            .contains(head.substring(0, Math.min(STEM_LENGTH, head.length())))
        || (Senses.isFromGlossary(best) && Senses.isFromGlossary(other) && !isName(other));
  }

  private List<Sense> senses(String term) {
    return Register.suitable(term, lexicon.senses(from, term, region));
  }

  private static boolean isName(Sense sense) {
    return sense.partOfSpeech() == PartOfSpeech.NAME;
  }
}
