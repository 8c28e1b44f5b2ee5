package io.ramplan.formats.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ramplan.formats.BadInputException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  @TempDir Path folder;

  @Test
  void anEmptyFileMeansTheEmbeddedBrokerOnThisMachineOnly() throws IOException {
    ServiceConfig config = read("# nothing yet\n").config();

    assertThat(config.kafka().brokers()).isNull();
    assertThat(config.kafka().address()).isEqualTo("127.0.0.1:9092");
    assertThat(config.http()).isEqualTo(new ServiceConfig.Http("127.0.0.1", 8080, null));
  }

  @Test
  void theFirstReleasesFileStillMeansTheSame() {
    ServiceConfig config =
        new Settings().read(Path.of("src/test/resources/config-1.yaml")).config();

    assertThat(config.kafka())
        .isEqualTo(
            new ServiceConfig.Kafka(
                "kafka-1:9092,kafka-2:9092",
                19_092,
                "north",
                24,
                3,
                Map.of("security.protocol", "SASL_SSL"),
                new ServiceConfig.Registry(URI.create("https://registry:8081"), "ramplan:example"),
                ServiceConfig.Encoding.REGISTRY));
    assertThat(config.http())
        .isEqualTo(new ServiceConfig.Http("localhost", 8081, "an-example-of-a-long-token"));
    assertThat(config.threads()).isEqualTo(new ServiceConfig.Threads(2, 5));
    assertThat(config.dataDir()).hasToString("data");
  }

  @Test
  void aFlagBeatsTheFileAndKafkaPropertiesPassThroughUnprinted() throws IOException {
    ServiceConfig config =
        read("""
            kafka:
              brokers: [one:9092, two:9092]
              properties:
                ssl.key.password: hunter2
            http: {port: 1}
            """)
            .set("http.port", 2, "--port")
            .config();

    assertThat(config.kafka().address()).isEqualTo("one:9092,two:9092");
    assertThat(config.http().port()).isEqualTo(2);
    assertThat(config.kafka().properties()).containsEntry("ssl.key.password", "hunter2");
    assertThat(config.toString()).doesNotContain("hunter2");
  }

  @Test
  void theEnvironmentBeatsTheFileAndSecretsStayAsTheyWereTyped() throws IOException {
    ServiceConfig config =
        read("registry: {url: 'http://r:1/', username: 1.10, password: 0123}\ndataDir: here")
            .read(
                Map.of(
                    "RAMPLAN_DATA_DIR", "there",
                    "RAMPLAN_KAFKA_PROPERTIES_SASL_JAAS_CONFIG", "secret",
                    "RAMPLAN_LOG", "INFO",
                    "RAMPLAN_KAFKA_SERVICE_HOST", "set by Kubernetes",
                    "RAMPLAN_HTTP_PORT", "tcp://set-by-kubernetes:80"))
            .config();

    assertThat(config.dataDir()).hasToString("there");
    assertThat(config.http().port()).isEqualTo(8080);
    assertThat(config.kafka().properties()).isEqualTo(Map.of("sasl.jaas.config", "secret"));
    assertThat(config.kafka().registry().credentials()).isEqualTo("1.10:0123");
    assertThat(config.kafka().registry()).hasToString("http://r:1");
  }

  @Test
  void aTabIsNamedWithItsLine() {
    assertThatThrownBy(() -> read("kafka:\n  name: north\n\n\nhttp:\n\tport: 1\n"))
        .hasMessageEndingWith("line 6: not valid YAML: indent with spaces, not tabs");
  }

  @Test
  void aMisspeltVariableIsRefused() {
    assertThatThrownBy(() -> new Settings().read(Map.of("RAMPLAN_KAFKA_BROKER", "a:1")))
        .hasMessage("RAMPLAN_KAFKA_BROKER: not a setting. Did you mean RAMPLAN_KAFKA_BROKERS?");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      http: {prot: 80}        | ramplan.yaml: http.prot: not a setting. Did you mean http.port?
      brokers: a:1            | ramplan.yaml: brokers: not a setting. Did you mean kafka.brokers?
      data_dir: here          | ramplan.yaml: data_dir: not a setting. Did you mean dataDir?
      colour: red             | ramplan.yaml: colour: not a setting. The settings are
      output: {encoding: registry} | ramplan.yaml: output.encoding: 'registry' needs registry.url
      registry: {url: 'http://a:b@c'} | registry.url: give credentials in registry.username
      http: {token: hunter2}  | ramplan.yaml: http.token: must be 16 to 200 ASCII letters
      http: {port: 70000}     | ramplan.yaml: http.port: '70000' is not a whole number from 0 to 65535
      kafka: {brokers: one}   | ramplan.yaml: kafka.brokers: 'one' must be host:port
      http: {port: 1, port: 2} | ramplan.yaml, line 1: not valid YAML: Duplicate field 'port'
      port=80                 | ramplan.yaml: expected lines of the form 'key: value'
      [1, 2]                  | ramplan.yaml: expected lines of the form 'key: value'
      """)
  void aFaultIsNamed(String yaml, String message) {
    assertThatThrownBy(() -> read(yaml).config())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  private Settings read(String yaml) throws IOException {
    return new Settings().read(Files.writeString(folder.resolve("ramplan.yaml"), yaml));
  }
}
