package org.solrclir.solr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.common.util.NamedList;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.response.SolrQueryResponse;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.processor.AtomicUpdateDocumentMerger;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.apache.solr.update.processor.UpdateRequestProcessorFactory;
import org.solrclir.internal.corpus.TripleField;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.syntax.TripleParser;
import org.solrclir.internal.syntax.TripleTerms;
import org.solrclir.solr.internal.config.Settings;

/**
 * Writes each document's dependency triples into the field {@code clir_triples}, for the {@code
 * triple} strategy.
 *
 * <pre>{@code
 * <updateRequestProcessorChain name="triples">
 *   <processor class="solr.DistributedUpdateProcessorFactory"/>
 *   <processor class="org.solrclir.solr.TripleUpdateProcessorFactory">
 *     <str name="fields">title text</str>
 *   </processor>
 *   <processor class="solr.RunUpdateProcessorFactory"/>
 * </updateRequestProcessorChain>
 * }</pre>
 *
 * It comes after distribution, where an atomic update has become a whole document again.
 */
public final class TripleUpdateProcessorFactory extends UpdateRequestProcessorFactory {
  /** So many characters of a document are parsed. */
  private static final int MAX_LENGTH = 200_000;

  private static final String FIELDS = "fields";

  private List<String> fields = List.of();

  @Override
  public void init(NamedList<?> args) {
    Settings settings = new Settings(args, "the triple update processor");
    fields =
        settings.take(FIELDS).stream()
            .flatMap(names -> Stream.of(names.split("[,\\s]+")))
            .filter(name -> !name.isEmpty())
            .toList();
    settings.refuseTheRest();
    if (fields.isEmpty()) {
      throw refusal("needs '" + FIELDS + "', the fields to parse");
    }
  }

  @Override
  public UpdateRequestProcessor getInstance(
      SolrQueryRequest request, SolrQueryResponse response, UpdateRequestProcessor next) {
    check(request.getSchema());
    TripleParser parser = new TripleParser(CompiledLexicon.bundled());
    return new UpdateRequestProcessor(next) {
      @Override
      public void processAdd(AddUpdateCommand command) throws IOException {
        // An update in place changes only numbers, and leaves the document's terms as they are.
        if (!command.isInPlaceUpdate()) {
          if (AtomicUpdateDocumentMerger.isAtomicUpdate(command)) {
            throw refusal("must follow DistributedUpdateProcessorFactory to take atomic updates");
          }
          addTriples(command.getSolrInputDocument(), parser);
        }
        super.processAdd(command);
      }
    };
  }

  private void check(IndexSchema schema) {
    SchemaField field = schema.getFieldOrNull(TripleField.NAME);
    if (field == null
        || !(field.getType() instanceof StrField)
        || !field.indexed()
        || !field.multiValued()
        || field.omitTermFreqAndPositions()) {
      throw refusal(
          "needs the string field "
              + TripleField.NAME
              + ", with indexed=true, multiValued=true and omitTermFreqAndPositions=false");
    }
    for (String name : fields) {
      if (schema.getFieldOrNull(name) == null) {
        throw refusal("is to parse '" + name + "', which the schema lacks");
      }
    }
  }

  private void addTriples(SolrInputDocument document, TripleParser parser) {
    List<String> terms = new ArrayList<>();
    int room = MAX_LENGTH;
    for (String name : fields) {
      for (Object value : values(document.getField(name))) {
        if (value instanceof CharSequence text) {
          int length = Math.min(room, text.length());
          terms.addAll(TripleTerms.of(text.subSequence(0, length).toString(), parser));
          room -= length;
        }
      }
    }
    document.removeField(TripleField.NAME);
    Stream.concat(
            Stream.ofNullable(document.getChildDocuments()),
            document.values().stream().map(TripleUpdateProcessorFactory::values))
        .flatMap(Collection::stream)
        .filter(SolrInputDocument.class::isInstance)
        .forEach(child -> addTriples((SolrInputDocument) child, parser));
    if (!terms.isEmpty()) {
      document.setField(TripleField.NAME, terms);
    }
  }

  private static Collection<?> values(SolrInputField field) {
    return field == null || field.getValues() == null ? List.of() : field.getValues();
  }

  private static SolrException refusal(String problem) {
    return new SolrException(
        SolrException.ErrorCode.BAD_REQUEST, "the triple update processor " + problem);
  }
}
