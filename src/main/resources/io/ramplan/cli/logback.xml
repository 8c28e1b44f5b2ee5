<!-- Not at the root of the class path, so that it never configures a dependant's logging. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSS'Z', UTC} %-5level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="io.ramplan" level="${RAMPLAN_LOG:-WARN}"/>
  <!-- WebServer reports its faults, in fewer lines. -->
  <logger name="io.javalin" level="OFF"/>
  <root level="${RAMPLAN_LIBRARY_LOG:-ERROR}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
