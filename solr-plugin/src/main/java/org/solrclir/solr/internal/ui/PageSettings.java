package org.solrclir.solr.internal.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.solr.cloud.CloudDescriptor;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.DisMaxParams;
import org.apache.solr.common.params.FacetParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.schema.TextField;
import org.apache.solr.search.QueryParsing;
import org.apache.solr.search.SyntaxError;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;
import org.solrclir.solr.internal.config.Settings;
import org.solrclir.solr.internal.request.ClirParams;
import org.solrclir.solr.internal.request.HandlerParams;
import org.solrclir.translate.Translator;

/** What the page must know of a collection: the handler's settings, or else a guess. */
public final class PageSettings {
  private static final String OWNER = "the search page";
  private static final String TITLE_FIELD = "titleField";
  private static final String TEXT_FIELD = "textField";
  private static final List<String> TITLE_NAMES = List.of("title", "headline", "subject", "name");
  private static final List<String> TEXT_NAMES = List.of("text", "body", "content", "description");

  private final String handler;
  private final Optional<String> givenQf;
  private final Optional<String> givenTitle;
  private final Optional<String> givenText;

  /** Reads the handler's configuration. */
  public PageSettings(NamedList<?> args) {
    Settings settings = Settings.ofHandler(args, OWNER);
    handler = settings.text("handler").orElse(HandlerParams.SELECT);
    givenQf = settings.text(DisMaxParams.QF);
    givenTitle = settings.text(TITLE_FIELD);
    givenText = settings.text(TEXT_FIELD);
    settings.refuseTheRest();
  }

  /** Worked out for each request, since a managed schema changes without a reload. */
  public Map<String, Object> describe(SolrQueryRequest request) {
    SolrCore core = request.getCore();
    IndexSchema schema = request.getSchema();
    if (core.getRequestHandler(handler) == null) {
      throw refusal("cannot search with '" + handler + "', which is not a handler");
    }
    SolrParams search = HandlerParams.configured(request, handler);
    Optional<String> qf = givenQf.or(() -> Optional.ofNullable(search.get(DisMaxParams.QF)));
    List<SchemaField> fields = storedFields(request, qf.orElse(""));
    Optional<String> title =
        checked(TITLE_FIELD, givenTitle, schema).or(() -> named(TITLE_NAMES, fields));
    List<SchemaField> prose =
        fields.stream()
            .filter(f -> f.getType() instanceof TextField && !f.getName().equals(title.orElse("")))
            .toList();
    Optional<String> text =
        checked(TEXT_FIELD, givenText, schema)
            .or(() -> named(TEXT_NAMES, prose))
            .or(() -> prose.stream().map(SchemaField::getName).findFirst());
    String shown = Stream.concat(title.stream(), text.stream()).collect(Collectors.joining(" "));
    CloudDescriptor cloud = core.getCoreDescriptor().getCloudDescriptor();
    SchemaField key = schema.getUniqueKeyField();

    Map<String, Object> page = new LinkedHashMap<>();
    page.put("collection", cloud == null ? core.getName() : cloud.getCollectionName());
    page.put("handler", handler);
    page.put("qf", qf.orElse(shown));
    page.put("key", key == null ? "" : key.getName());
    page.put("title", title.orElse(""));
    page.put("text", text.orElse(""));
    page.put("strategies", Strategies.all().stream().map(Strategy::name).toList());
    page.put("transformer", core.getTransformerFactory("clir.translate") != null);
    page.put("lexicon", core.getRequestHandler("/clir/lexicon") != null);
    page.put("suggest", core.getRequestHandler("/clir/suggest") != null);
    page.put("facetFields", facetFields(search));
    page.put("maxQueryLength", Translator.MAX_QUERY_LENGTH);
    return page;
  }

  /** The field of each facet that the handler renames, as with {@code {!key=Brand}brand_s}. */
  private static Map<String, String> facetFields(SolrParams params) {
    Map<String, String> fields = new LinkedHashMap<>();
    for (String facet : ClirParams.values(params, FacetParams.FACET_FIELD).toList()) {
      try {
        SolrParams local = QueryParsing.getLocalParams(facet, params);
        if (local != null && local.get(CommonParams.OUTPUT_KEY) != null) {
          fields.put(local.get(CommonParams.OUTPUT_KEY), local.get(CommonParams.VALUE));
        }
      } catch (SyntaxError e) {
        throw refusal("cannot read the facet '" + facet + "': " + e.getMessage());
      }
    }
    return fields;
  }

  private static Optional<String> checked(
      String setting, Optional<String> field, IndexSchema schema) {
    if (field.isPresent() && !isStoredText(schema.getFieldOrNull(field.get()))) {
      throw refusal("needs a stored text field as its " + setting + ", not '" + field.get() + "'");
    }
    return field;
  }

  /**
   * The searched fields, then those in use. Only an empty index leaves just the schema to go by.
   */
  private static List<SchemaField> storedFields(SolrQueryRequest request, String qf) {
    Set<String> used = new TreeSet<>();
    request.getSearcher().getFieldInfos().forEach(info -> used.add(info.name));
    if (used.isEmpty()) {
      used.addAll(request.getSchema().getFields().keySet());
    }
    List<String> names = new ArrayList<>(Arrays.asList(qf.split("(\\^\\S*)?(\\s+|$)")));
    names.addAll(used);
    return names.stream()
        .map(request.getSchema()::getFieldOrNull)
        .filter(PageSettings::isStoredText)
        .toList();
  }

  private static boolean isStoredText(SchemaField field) {
    return field != null
        && field.stored()
        && (field.getType() instanceof TextField || field.getType() instanceof StrField);
  }

  /** The first field with one of the usual names, with or without a suffix such as {@code _txt}. */
  private static Optional<String> named(List<String> usual, List<SchemaField> fields) {
    return usual.stream()
        .flatMap(
            stem ->
                fields.stream()
                    .map(SchemaField::getName)
                    .filter(name -> (name.toLowerCase(Locale.ROOT) + '_').startsWith(stem + '_')))
        .findFirst();
  }

  private static SolrException refusal(String problem) {
    return new SolrException(SolrException.ErrorCode.BAD_REQUEST, OWNER + " " + problem);
  }
}
