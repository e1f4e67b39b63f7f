<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.8</luceneMatchVersion>
  <schemaFactory class="ClassicIndexSchemaFactory"/>

  <updateHandler>
    <updateLog/>
    <autoCommit>
      <maxTime>60000</maxTime>
      <openSearcher>false</openSearcher>
    </autoCommit>
  </updateHandler>

  <updateRequestProcessorChain name="mining" default="true">
    <processor class="solr.LogUpdateProcessorFactory"/>
    <!-- Translates a delete by a clir query once, for all replicas. -->
    <processor class="org.solrclir.solr.DeleteUpdateProcessorFactory"/>
    <processor class="solr.DistributedUpdateProcessorFactory"/>
    <!-- Learns from text that gives a term's English in brackets. See /clir/lexicon?layer=mined. -->
    <processor class="org.solrclir.solr.MiningUpdateProcessorFactory" enable="${clir.mining:true}"/>
    <!-- Counts dependency triples for clir.strategy=triple. Parsing slows indexing. -->
    <processor class="org.solrclir.solr.TripleUpdateProcessorFactory" enable="${clir.triples:false}">
      <str name="fields">title text</str>
    </processor>
    <processor class="solr.RunUpdateProcessorFactory"/>
  </updateRequestProcessorChain>

  <query>
    <filterCache size="512" enabled="${clir.resultCaches:true}"/>
    <queryResultCache size="512" enabled="${clir.resultCaches:true}"/>
    <documentCache size="512"/>
  </query>

  <requestDispatcher>
    <!-- A change to the dictionary changes results without changing the index. -->
    <httpCaching never304="true"/>
  </requestDispatcher>

  <!-- To add lexicon files from this folder: <str name="lexicon">terms.tsv</str> -->
  <queryParser name="clir" class="org.solrclir.solr.ClirQParserPlugin">
    <bool name="warmUp">${clir.warmUp:true}</bool>
  </queryParser>
  <transformer name="clir.translate" class="org.solrclir.solr.TranslateTransformerFactory"/>
  <searchComponent name="clir.labels" class="org.solrclir.solr.FacetLabelsComponent"/>

  <initParams path="/select,/clir,/clir/translate,/clir/suggest">
    <lst name="defaults">
      <str name="df">text</str>
      <str name="qf">title text</str>
    </lst>
  </initParams>

  <requestHandler name="/select" class="solr.SearchHandler">
    <arr name="last-components"><str>clir.labels</str></arr>
  </requestHandler>

  <requestHandler name="/clir" class="solr.SearchHandler">
    <lst name="defaults">
      <str name="defType">clir</str>
    </lst>
    <arr name="last-components"><str>clir.labels</str></arr>
  </requestHandler>

  <requestHandler name="/clir/translate" class="org.solrclir.solr.TranslateHandler"/>
  <requestHandler name="/clir/suggest" class="org.solrclir.solr.SuggestHandler"/>
  <requestHandler name="/clir/lexicon" class="org.solrclir.solr.LexiconHandler"/>
  <requestHandler name="/clir/ui" class="org.solrclir.solr.SearchPageHandler"/>
</config>
