<?xml version="1.0" encoding="UTF-8"?>
<!-- English documents, searched in Chinese or in English. -->
<schema name="clir-english" version="1.6">
  <uniqueKey>id</uniqueKey>

  <field name="id" type="string" required="true"/>
  <field name="title" type="text_en"/>
  <field name="text" type="text_en"/>
  <field name="clir_triples" type="string" stored="false" docValues="false" multiValued="true"
         omitTermFreqAndPositions="false" omitPositions="true"/>
  <field name="_version_" type="long" indexed="false" stored="false"/>

  <dynamicField name="*_s" type="string"/>
  <dynamicField name="*_l" type="long"/>
  <dynamicField name="*_en" type="text_en"/>

  <fieldType name="string" class="solr.StrField" docValues="true" sortMissingLast="true"/>
  <fieldType name="long" class="solr.LongPointField" docValues="true"/>

  <!-- Any English analyzer works. This one also leaves a gap after each sentence, so that
       words count as co-occurring only within one. -->
  <fieldType name="text_en" class="solr.TextField" positionIncrementGap="100">
    <analyzer>
      <charFilter name="clirSentenceMark"/>
      <tokenizer name="standard"/>
      <filter name="clirSentenceGap"/>
      <filter name="englishPossessive"/>
      <filter name="lowercase"/>
      <filter name="asciiFolding"/>
      <!-- Snowball's list, from Lucene's own jar, has the question words too. The filter is named
           by its class, since Solr 9.4.0 would otherwise give it no resource loader. -->
      <filter class="solr.StopFilterFactory" format="snowball"
              words="org/apache/lucene/analysis/snowball/english_stop.txt"/>
      <filter name="porterStem"/>
    </analyzer>
  </fieldType>
</schema>
