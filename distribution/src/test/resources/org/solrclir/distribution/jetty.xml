<?xml version="1.0"?>
<!DOCTYPE Configure PUBLIC "-//Jetty//Configure//EN" "https://www.eclipse.org/jetty/configure_10_0.dtd">
<!-- Serves Solr from its Maven artifacts, so that the process needs no class of ours. -->
<Configure id="server" class="org.eclipse.jetty.server.Server">
  <Call name="addConnector">
    <Arg>
      <New class="org.eclipse.jetty.server.ServerConnector">
        <Arg><Ref refid="server"/></Arg>
        <Set name="host">127.0.0.1</Set>
        <Set name="port" type="int"><SystemProperty name="jetty.port"/></Set>
        <Call name="addConnectionFactory">
          <Arg>
            <New class="org.eclipse.jetty.http2.server.HTTP2CServerConnectionFactory">
              <Arg><New class="org.eclipse.jetty.server.HttpConfiguration"/></Arg>
            </New>
          </Arg>
        </Call>
      </New>
    </Arg>
  </Call>
  <Set name="handler">
    <New class="org.eclipse.jetty.rewrite.handler.RewriteHandler">
      <Call name="addRule">
        <Arg>
          <New class="org.eclipse.jetty.rewrite.handler.RewritePatternRule">
            <Arg>/api/*</Arg>
            <Arg>/solr/____v2</Arg>
          </New>
        </Arg>
      </Call>
      <Set name="handler">
        <New class="org.eclipse.jetty.servlet.ServletContextHandler">
          <Set name="contextPath">/solr</Set>
          <Call name="addEventListener">
            <Arg><New class="org.apache.solr.servlet.CoreContainerProvider"/></Arg>
          </Call>
          <Call name="addFilter">
            <Arg>org.apache.solr.servlet.SolrDispatchFilter</Arg>
            <Arg>/*</Arg>
            <Arg/>
          </Call>
        </New>
      </Set>
    </New>
  </Set>
</Configure>
