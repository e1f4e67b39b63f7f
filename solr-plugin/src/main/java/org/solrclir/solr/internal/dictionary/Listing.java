package org.solrclir.solr.internal.dictionary;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.solr.common.params.CommonParams;
import org.apache.solr.common.params.ModifiableSolrParams;
import org.apache.solr.common.params.SolrParams;
import org.apache.solr.common.util.ContentStreamBase;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.RawResponseWriter;
import org.apache.solr.response.SolrQueryResponse;
import org.solrclir.internal.formats.glossary.SpreadsheetExport;
import org.solrclir.internal.lexicon.Layer;
import org.solrclir.internal.model.Codes;
import org.solrclir.internal.text.Directions;
import org.solrclir.lexicon.LexiconFile;
import org.solrclir.lexicon.LexiconRow;
import org.solrclir.model.Region;

/** Answers with the rows of a layer that a request asks for. */
final class Listing {
  private enum Form {
    LIST,
    TSV,
    CSV
  }

  private Listing() {}

  static void answer(Layer layer, SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    SolrParams params = request.getParams();
    Form form = Codes.find("format", params.get("format", "list"), Form.values(), Codes::of);
    Boolean banned = params.getBool("banned");
    List<LexiconRow> found =
        layer.containing(params.get(CommonParams.Q, "")).stream()
            .filter(row -> banned == null || row.isBan() == banned)
            .toList();
    int start = count(params, CommonParams.START, 0);
    List<LexiconRow> page =
        found.stream().skip(start).limit(count(params, CommonParams.ROWS, found.size())).toList();
    if (form != Form.LIST) {
      export(form, page, request, response);
    } else {
      response.add("numFound", found.size());
      response.add("start", start);
      response.add("entries", page.stream().map(Listing::entry).toList());
    }
  }

  private static int count(SolrParams params, String name, int byDefault) {
    int count = params.getInt(name, byDefault);
    if (count < 0) {
      throw new IllegalArgumentException(name + " must not be negative");
    }
    return count;
  }

  static Map<String, Object> entry(LexiconRow row) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("chinese", row.chinese());
    entry.put("english", row.english());
    entry.put("weight", row.weight());
    if (row.region() != Region.ANY) {
      entry.put("region", row.region().name());
    }
    if (!row.evidence().isEmpty()) {
      entry.put("evidence", row.evidence());
    }
    if (!row.onlyFrom().isEmpty()) {
      entry.put("only", Directions.code(row.onlyFrom()));
    }
    return entry;
  }

  private static void export(
      Form form, List<LexiconRow> rows, SolrQueryRequest request, SolrQueryResponse response)
      throws IOException {
    StringBuilder file = new StringBuilder();
    if (form == Form.CSV) {
      SpreadsheetExport.write(rows, file);
    } else {
      LexiconFile.write(rows, file);
    }
    request.setParams(new ModifiableSolrParams(request.getParams()).set(CommonParams.WT, "raw"));
    response.add(
        RawResponseWriter.CONTENT,
        new ContentStreamBase.ByteArrayStream(
            file.toString().getBytes(UTF_8),
            "lexicon",
            (form == Form.CSV ? "text/csv" : "text/tab-separated-values") + "; charset=UTF-8"));
  }
}
