package org.solrclir.solr.internal.hits;

import java.util.List;
import java.util.Optional;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.HighlightParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.schema.TextField;
import org.solrclir.internal.lang.Languages;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.model.Language;
import org.solrclir.model.Region;
import org.solrclir.solr.internal.request.ClirParams;

/**
 * What one {@code [clir.translate]} asks for. Everything is checked here, since a transformer runs
 * while the response is being written, too late for an error.
 *
 * @param to the reader's language; empty for the one that each hit is not in
 * @param snippets how to pick snippets; empty for the whole field
 */
public record TranslateArguments(
    SchemaField field, Optional<Language> to, Region region, Optional<Snippets> snippets) {
  private static final String FIELD = "f";
  private static final String TO = "to";
  private static final String REGION = "region";
  private static final String HIGHLIGHT = "hl";
  private static final String SNIPPETS = "snippets";
  private static final String FRAGSIZE = "fragsize";
  private static final List<String> NAMES =
      List.of(FIELD, TO, REGION, HIGHLIGHT, SNIPPETS, FRAGSIZE);

  private static final int MAX_SNIPPETS = 100;

  /** As in Solr's highlighter, so that both pick the same snippets. */
  private static final int DEFAULT_FRAGSIZE = 70;

  /** Reads the arguments in the brackets, and the request's parameters for their defaults. */
  public static TranslateArguments of(SolrParams arguments, SolrQueryRequest request) {
    try {
      arguments.getParameterNamesIterator().forEachRemaining(TranslateArguments::checkName);
      SchemaField field = field(arguments.get(FIELD, ""), request);
      return new TranslateArguments(
          field,
          ClirParams.values(arguments, TO).findFirst().map(Language::of),
          region(arguments, request.getParams()),
          arguments.getBool(HIGHLIGHT, false)
              ? Optional.of(snippets(field, arguments, request.getParams()))
              : Optional.empty());
    } catch (IllegalArgumentException | SolrException e) {
      throw new SolrException(
          SolrException.ErrorCode.BAD_REQUEST, "[clir.translate]: " + e.getMessage(), e);
    }
  }

  private static void checkName(String name) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "unknown argument '" + name + "'; use " + String.join(", ", NAMES));
    }
  }

  private static SchemaField field(String name, SolrQueryRequest request) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("name a field, as in f=text");
    }
    SchemaField field = request.getSchema().getFieldOrNull(name);
    if (field == null) {
      throw new IllegalArgumentException("there is no field '" + name + "'");
    }
    if (!(field.getType() instanceof TextField || field.getType() instanceof StrField)) {
      throw new IllegalArgumentException("the field '" + name + "' does not hold text");
    }
    if (!field.stored() && !field.hasDocValues()) {
      throw new IllegalArgumentException("the field '" + name + "' is not stored");
    }
    return field;
  }

  static Region region(SolrParams arguments, SolrParams request) {
    Region named =
        ClirParams.values(arguments, REGION)
            .findFirst()
            .map(Region::of)
            .orElseGet(() -> ClirParams.region(request).orElse(Region.ANY));
    return named != Region.ANY
        ? named
        : Languages.rules(Language.CHINESE)
            .likelyRegion(request.get(CommonParams.Q, ""), CompiledLexicon.bundled().folding());
  }

  private static Snippets snippets(SchemaField field, SolrParams arguments, SolrParams request) {
    String name = field.getName();
    int count = arguments.getInt(SNIPPETS, request.getFieldInt(name, HighlightParams.SNIPPETS, 1));
    int size =
        arguments.getInt(
            FRAGSIZE, request.getFieldInt(name, HighlightParams.FRAGSIZE, DEFAULT_FRAGSIZE));
    if (count < 1 || count > MAX_SNIPPETS) {
      throw new IllegalArgumentException(
          SNIPPETS + " must be from 1 to " + MAX_SNIPPETS + ", not " + count);
    }
    if (size < 0) {
      throw new IllegalArgumentException(FRAGSIZE + " must not be negative");
    }
    return new Snippets(field, count, size);
  }
}
