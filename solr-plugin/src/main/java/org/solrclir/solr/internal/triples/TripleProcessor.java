package org.solrclir.solr.internal.triples;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.solr.common.SolrException;
import org.apache.solr.common.SolrInputDocument;
import org.apache.solr.common.SolrInputField;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.update.AddUpdateCommand;
import org.apache.solr.update.processor.AtomicUpdateDocumentMerger;
import org.apache.solr.update.processor.UpdateRequestProcessor;
import org.solrclir.internal.corpus.TripleField;
import org.solrclir.internal.lexicon.CompiledLexicon;
import org.solrclir.internal.triples.TripleParser;
import org.solrclir.internal.triples.TripleTerms;
import org.solrclir.solr.internal.config.TextFields;

/** Parses the text of one request's documents, and adds their triples as a field. */
public final class TripleProcessor extends UpdateRequestProcessor {
  /** What messages call it. */
  public static final String NAME = "the triple update processor";

  /** So many characters of a document are parsed. */
  private static final int MAX_LENGTH = 200_000;

  private final TextFields fields;
  private final TripleParser parser = new TripleParser(CompiledLexicon.bundled());

  /**
   * A processor for one request.
   *
   * @throws SolrException if the schema lacks one of the fields, or the field for triples
   */
  public TripleProcessor(TextFields fields, IndexSchema schema, UpdateRequestProcessor next) {
    super(next);
    this.fields = fields;
    check(schema);
  }

  @Override
  public void processAdd(AddUpdateCommand command) throws IOException {
    // An update in place changes only numbers, and leaves the document's terms as they are.
    if (!command.isInPlaceUpdate()) {
      if (AtomicUpdateDocumentMerger.isAtomicUpdate(command)) {
        throw refusal("must follow DistributedUpdateProcessorFactory to take atomic updates");
      }
      addTriples(command.getSolrInputDocument(), command.getReq().getSchema());
    }
    super.processAdd(command);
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
    for (String name : fields.names()) {
      if (schema.getFieldOrNull(name) == null) {
        throw refusal("is to parse '" + name + "', which the schema lacks");
      }
    }
  }

  private void addTriples(SolrInputDocument document, IndexSchema schema) {
    List<String> terms = new ArrayList<>();
    int room = MAX_LENGTH;
    for (SolrInputField field : document) {
      for (Object value : values(field)) {
        if (value instanceof CharSequence text && fields.include(field.getName(), schema)) {
          int length = Math.min(room, text.length());
          terms.addAll(TripleTerms.of(text.subSequence(0, length).toString(), parser));
          room -= length;
        }
      }
    }
    document.removeField(TripleField.NAME);
    Stream.concat(
            Stream.ofNullable(document.getChildDocuments()),
            document.values().stream().map(TripleProcessor::values))
        .flatMap(Collection::stream)
        .filter(SolrInputDocument.class::isInstance)
        .forEach(child -> addTriples((SolrInputDocument) child, schema));
    if (!terms.isEmpty()) {
      document.setField(TripleField.NAME, terms);
    }
  }

  private static Collection<?> values(SolrInputField field) {
    return field.getValues() == null ? List.of() : field.getValues();
  }

  private static SolrException refusal(String problem) {
    return new SolrException(SolrException.ErrorCode.BAD_REQUEST, NAME + " " + problem);
  }
}
