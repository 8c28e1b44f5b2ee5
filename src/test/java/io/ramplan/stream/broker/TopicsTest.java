package io.ramplan.stream.broker;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import io.ramplan.formats.BadInputException;
import io.ramplan.stream.Outside;
import io.ramplan.stream.TestBroker;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.junit.jupiter.api.Test;

class TopicsTest {
  private final Cluster cluster = new Cluster(TestBroker.settings().config().kafka());

  @Test
  void topicsThatWouldLoseRecordsAreRefusedByName() throws Exception {
    create(Topic.FLIGHTS, Map.of("cleanup.policy", "compact"));
    create(Topic.PLANS, Map.of());
    create(Topic.GATES, Map.of("retention.ms", "60000"));

    assertThatThrownBy(cluster::prepare)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(
            ".flights has cleanup.policy=compact, but needs delete",
            ".plans has cleanup.policy=delete, but needs compact",
            ".plans has max.message.bytes=")
        .hasMessageNotContaining(".gates");
  }

  /** A new topic's settings reach the broker a moment after its creation is confirmed. */
  private void create(Topic topic, Map<String, String> settings) throws Exception {
    try (Admin admin = cluster.admin()) {
      admin
          .createTopics(List.of(new NewTopic(cluster.name(topic), 1, (short) 1).configs(settings)))
          .all()
          .get();
      await()
          .atMost(Outside.PATIENCE)
          .until(() -> admin.listTopics().names().get().contains(cluster.name(topic)));
    }
  }
}
