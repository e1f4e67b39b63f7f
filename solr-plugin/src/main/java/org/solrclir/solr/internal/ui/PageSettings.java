package org.solrclir.solr.internal.ui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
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
import org.apache.solr.common.util.NamedList;
import org.apache.solr.core.SolrCore;
import org.apache.solr.handler.RequestHandlerBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.schema.TextField;
import org.solrclir.select.Strategies;
import org.solrclir.select.Strategy;

/** What the page must know of a collection: the handler's settings, or else a guess. */
public final class PageSettings {
  private static final String HANDLER = "handler";
  private static final String QF = "qf";
  private static final String TITLE = "title";
  private static final String TEXT = "text";
  private static final List<String> KEYS = List.of(HANDLER, QF, TITLE, TEXT);

  /** What Solr may pass to any handler. */
  private static final Set<String> SOLR_KEYS =
      Set.of(
          "name", "class", "version", "startup", "useParams", "defaults", "appends", "invariants");

  private static final List<String> TITLE_NAMES = List.of("title", "headline", "subject", "name");
  private static final List<String> TEXT_NAMES = List.of("text", "body", "content", "description");

  private final Map<String, String> given = new HashMap<>();

  public PageSettings(NamedList<?> args) {
    for (Map.Entry<String, ?> arg : args) {
      if (KEYS.contains(arg.getKey())) {
        given.put(arg.getKey(), String.valueOf(arg.getValue()));
      } else if (!SOLR_KEYS.contains(arg.getKey())) {
        throw refusal("has no setting '" + arg.getKey() + "'; it has " + KEYS);
      }
    }
  }

  /** Worked out for each request, since a managed schema changes without a reload. */
  public Map<String, Object> describe(SolrQueryRequest request) {
    SolrCore core = request.getCore();
    IndexSchema schema = request.getSchema();
    String handler = given.getOrDefault(HANDLER, "/select");
    Optional<String> qf = Optional.ofNullable(given.get(QF)).or(() -> defaultQf(core, handler));
    List<SchemaField> fields = storedFields(request, qf.orElse(""));
    Optional<String> title = field(TITLE, schema).or(() -> named(TITLE_NAMES, fields));
    List<SchemaField> prose =
        fields.stream()
            .filter(f -> f.getType() instanceof TextField && !f.getName().equals(title.orElse("")))
            .toList();
    Optional<String> text =
        field(TEXT, schema)
            .or(() -> named(TEXT_NAMES, prose))
            .or(() -> prose.stream().map(SchemaField::getName).findFirst());
    String shown = Stream.concat(title.stream(), text.stream()).collect(Collectors.joining(" "));
    CloudDescriptor cloud = core.getCoreDescriptor().getCloudDescriptor();
    SchemaField key = schema.getUniqueKeyField();

    Map<String, Object> page = new LinkedHashMap<>();
    page.put("collection", cloud == null ? core.getName() : cloud.getCollectionName());
    page.put(HANDLER, handler);
    page.put(QF, qf.orElse(shown));
    page.put("key", key == null ? "" : key.getName());
    page.put(TITLE, title.orElse(""));
    page.put(TEXT, text.orElse(""));
    page.put("strategies", Strategies.all().stream().map(Strategy::name).toList());
    page.put("transformer", core.getTransformerFactory("clir.translate") != null);
    page.put("lexicon", core.getRequestHandler("/clir/lexicon") != null);
    return page;
  }

  private Optional<String> field(String setting, IndexSchema schema) {
    String name = given.get(setting);
    if (name != null && !isStoredText(schema.getFieldOrNull(name))) {
      throw refusal("needs a stored text field as its " + setting + ", not '" + name + "'");
    }
    return Optional.ofNullable(name);
  }

  private static Optional<String> defaultQf(SolrCore core, String path) {
    if (!(core.getRequestHandler(path) instanceof RequestHandlerBase handler)) {
      throw refusal("cannot search with '" + path + "', which is not a handler");
    }
    return handler.getInitArgs() != null
            && handler.getInitArgs().get("defaults") instanceof NamedList<?> defaults
        ? Optional.ofNullable(defaults.get(QF)).map(String::valueOf)
        : Optional.empty();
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
    return new SolrException(SolrException.ErrorCode.BAD_REQUEST, "the search page " + problem);
  }
}
