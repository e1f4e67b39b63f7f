<?xml version="1.0" encoding="UTF-8"?>
<!-- Chinese documents, or both languages mixed, searched in English or in Chinese. -->
<schema name="clir-chinese" version="1.6">
  <uniqueKey>id</uniqueKey>

  <field name="id" type="string" required="true"/>
  <field name="title" type="text_zh"/>
  <field name="text" type="text_zh"/>
  <field name="clir_triples" type="string" stored="false" docValues="false" multiValued="true"
         omitTermFreqAndPositions="false" omitPositions="true"/>
  <field name="_version_" type="long" indexed="false" stored="false"/>

  <dynamicField name="*_s" type="string"/>
  <dynamicField name="*_l" type="long"/>
  <dynamicField name="*_zh" type="text_zh"/>

  <fieldType name="string" class="solr.StrField" docValues="true" sortMissingLast="true"/>
  <fieldType name="long" class="solr.LongPointField" docValues="true"/>

  <!-- Terms are in Simplified characters, whatever the text is in. The last three filters are
       for the English words among them. Factories that read files are named by their class, since
       Solr 9.4.0 gives the others no resource loader. -->
  <fieldType name="text_zh" class="solr.TextField" positionIncrementGap="100">
    <analyzer type="index">
      <charFilter name="clirSentenceMark"/>
      <tokenizer class="org.solrclir.segment.ChineseTokenizerFactory" version="2" subwords="true"/>
      <filter name="clirSentenceGap"/>
      <filter class="solr.StopFilterFactory" words="stopwords_zh.txt"/>
      <filter name="asciiFolding"/>
      <filter class="solr.StopFilterFactory" format="snowball"
              words="org/apache/lucene/analysis/snowball/english_stop.txt"/>
      <filter name="porterStem"/>
    </analyzer>
    <analyzer type="query">
      <charFilter name="clirSentenceMark"/>
      <tokenizer class="org.solrclir.segment.ChineseTokenizerFactory" version="2"/>
      <filter name="clirSentenceGap"/>
      <filter class="solr.StopFilterFactory" words="stopwords_zh.txt"/>
      <filter name="asciiFolding"/>
      <filter class="solr.StopFilterFactory" format="snowball"
              words="org/apache/lucene/analysis/snowball/english_stop.txt"/>
      <filter name="porterStem"/>
    </analyzer>
    <!-- For wildcard, prefix and fuzzy queries. -->
    <analyzer type="multiterm">
      <tokenizer name="keyword"/>
      <filter name="clirChineseFolding"/>
      <filter name="asciiFolding"/>
    </analyzer>
  </fieldType>
</schema>
