<?xml version="1.0" encoding="UTF-8"?>
<schema name="plain" version="1.6">
  <uniqueKey>id</uniqueKey>
  <field name="id" type="string"/>
  <field name="body" type="english"/>
  <field name="_version_" type="long"/>
  <!-- Only for those who go on to switch the triple processor on. -->
  <field name="clir_triples" type="string" stored="false" multiValued="true" omitTermFreqAndPositions="false"/>

  <fieldType name="string" class="solr.StrField"/>
  <fieldType name="long" class="solr.LongPointField" docValues="true"/>
  <fieldType name="english" class="solr.TextField">
    <analyzer>
      <tokenizer name="standard"/>
      <filter name="lowercase"/>
      <filter name="porterStem"/>
    </analyzer>
  </fieldType>
</schema>
