package io.ramplan.stream.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.formats.config.Settings;
import io.ramplan.stream.Monitor;
import io.ramplan.stream.Outside;
import io.ramplan.stream.PlanningService;
import io.ramplan.stream.TinyStation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A broker that takes only SASL over TLS, with a certificate that the test makes. */
class SecureClusterTest {
  private static final String LOGIN =
      "org.apache.kafka.common.security.plain.PlainLoginModule required ";
  private static final String STORE_PASSWORD = "store-password";
  @TempDir static Path folder;
  private static EmbeddedBroker broker;

  @BeforeAll
  static void start() throws Exception {
    List<String> keytool =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
    keytool.addAll(
        List.of(
            "-genkeypair -keyalg EC -dname CN=broker -ext san=ip:127.0.0.1 -keystore"
                .split(" ", -1)));
    keytool.addAll(List.of(store(), "-storepass", STORE_PASSWORD));
    assertThat(new ProcessBuilder(keytool).start().waitFor()).isZero();
    broker =
        EmbeddedBroker.start(
            folder.resolve("broker"),
            0,
            Map.of(
                "listener.security.protocol.map",
                "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT",
                "sasl.enabled.mechanisms",
                "PLAIN",
                "sasl.mechanism.inter.broker.protocol",
                "PLAIN",
                "listener.name.clients.plain.sasl.jaas.config",
                LOGIN + "username=ramplan password=right user_ramplan=right;",
                "ssl.keystore.location",
                store(),
                "ssl.keystore.password",
                STORE_PASSWORD,
                "ssl.truststore.location",
                store(),
                "ssl.truststore.password",
                STORE_PASSWORD));
  }

  @AfterAll
  static void stop() {
    broker.close();
  }

  @Test
  void theServicePlansOverSaslAndTls() {
    ServiceConfig config =
        settings("password=right;", true).set("dataDir", folder.resolve("data"), "test").config();
    Cluster cluster = new Cluster(config.kafka());
    TinyStation station = new TinyStation("TST");
    PlanningService service = PlanningService.start(cluster, config, new Monitor());
    try (service;
        Outside outside = new Outside(cluster)) {
      outside.open(station);

      assertThat(outside.assignments(station)).hasSize(2);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      password=hunter2;   | true  | Invalid username or password. Check sasl.jaas.config
      password=a hunter2; | true  | sasl.jaas.config must read
      password=right;     | false | no TLS connection to Kafka at
      """)
  void aFailureIsExplainedWithoutTheSecret(String password, boolean trusting, String message) {
    Cluster cluster = new Cluster(settings(password, trusting).config().kafka());

    assertThatThrownBy(cluster::prepare)
        .hasMessageContaining(message)
        .satisfies(failure -> assertThat(Utils.stackTrace(failure)).doesNotContain("hunter2"));
  }

  private static Settings settings(String password, boolean trusting) {
    return new Settings()
        .read(
            Map.of(
                "RAMPLAN_KAFKA_BROKERS", broker.address(),
                "RAMPLAN_KAFKA_PARTITIONS", "1",
                "RAMPLAN_KAFKA_PROPERTIES_SECURITY_PROTOCOL", "SASL_SSL",
                "RAMPLAN_KAFKA_PROPERTIES_SASL_MECHANISM", "PLAIN",
                "RAMPLAN_KAFKA_PROPERTIES_SASL_JAAS_CONFIG",
                    LOGIN + "username=ramplan " + password))
        .set("kafka.properties.ssl.truststore.location", trusting ? store() : null, "test")
        .set("kafka.properties.ssl.truststore.password", trusting ? STORE_PASSWORD : null, "test");
  }

  private static String store() {
    return folder.resolve("broker.p12").toString();
  }
}
