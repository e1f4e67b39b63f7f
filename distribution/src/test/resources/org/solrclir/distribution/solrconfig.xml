<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.8</luceneMatchVersion>
  <updateHandler>
    <updateLog/>
  </updateHandler>
  <requestHandler name="/select" class="solr.SearchHandler"/>
</config>
