package org.solrclir.cli;

import java.io.IOException;
import org.solrclir.internal.association.AssociationMethod;
import org.solrclir.internal.association.DirectTranslation;
import org.solrclir.internal.association.RegionalLexicon;
import org.solrclir.internal.association.RegionalText;
import org.solrclir.internal.association.Variety;
import org.solrclir.internal.formats.DocSource;
import org.solrclir.internal.lexicon.LayeredLexicon;
import org.solrclir.internal.model.Codes;
import org.solrclir.model.Region;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of {@code mine} for terms that stand near their translations in no pattern. */
final class AssociationOptions {
  private static final String PATTERNS = "patterns";

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "Use one method alone: patterns, weighted, chi-square, context-vector or combined"
              + " (default: patterns, then weighted for the terms that stand in none).")
  private String method;

  @Option(
      names = "--region",
      paramLabel = "CN|TW|HK",
      description = "Mine only this region's Chinese (default: all together).")
  private Region region = Region.ANY;

  @Option(
      names = "--link",
      paramLabel = "CN|TW|HK|ja|ko",
      description = "Link the terms, through English, to the words of this region or language.")
  private String link;

  /** Refuses what cannot work, before any text is read. */
  void check(boolean hasTerms) {
    method();
    if (!hasTerms && (link != null || !usesPatterns())) {
      throw usage().mistake((link != null ? "--link" : "--method " + method) + " needs --terms");
    }
    if (link == null) {
      return;
    }
    Variety to = link();
    if (to == Variety.ENGLISH || to == Variety.CHINESE) {
      throw usage().mistake("--link takes CN, TW, HK, ja or ko");
    }
    if (!usesAssociation()) {
      throw usage().mistake("--link cannot use --method " + PATTERNS);
    }
    if (to.isChinese() && (region == Region.ANY || region == to.region())) {
      throw usage().mistake("--link " + to.code() + " needs another --region to link from");
    }
  }

  boolean usesPatterns() {
    return method == null || !usesAssociation();
  }

  boolean usesAssociation() {
    return !PATTERNS.equalsIgnoreCase(method);
  }

  boolean links() {
    return link != null;
  }

  Variety link() {
    return usage().parsed(() -> Variety.of(link));
  }

  /** Whether a document with this label may be of the region wanted. */
  boolean admits(Region label) {
    return region == Region.ANY || label == Region.ANY || label == region;
  }

  RegionalLexicon lexicon(DocSource docs, LayeredLexicon lexicon) throws IOException {
    RegionalText text = visitor -> docs.forEach(doc -> visitor.accept(doc.content(), doc.region()));
    return new RegionalLexicon(
        new DirectTranslation(text, lexicon.compiled()), method(), Variety.of(region));
  }

  private AssociationMethod method() {
    return usesPatterns()
        ? AssociationMethod.WEIGHTED
        : usage()
            .parsed(
                () ->
                    Codes.find(
                        "method", method, AssociationMethod.values(), AssociationMethod::code));
  }

  private Usage usage() {
    return new Usage(command);
  }
}
