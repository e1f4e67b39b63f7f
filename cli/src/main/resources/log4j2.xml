<?xml version="1.0" encoding="UTF-8"?>
<!-- Solr's log is off unless asked for: CLIR_JAVA_OPTS=-Dclir.log=info -->
<Configuration shutdownHook="disable">
  <Appenders>
    <Console name="stderr" target="SYSTEM_ERR">
      <PatternLayout pattern="%d{HH:mm:ss} %p %c{1} %m%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="${sys:clir.log:-off}">
      <AppenderRef ref="stderr"/>
    </Root>
  </Loggers>
</Configuration>
