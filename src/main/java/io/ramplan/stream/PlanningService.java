package io.ramplan.stream;

import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.topology.PlanningTopology;
import io.ramplan.stream.topology.Surroundings;
import io.ramplan.stream.topology.UnreadableStateException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Properties;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;

/** One instance of the service: Kafka Streams running the topology, and the threads beside it. */
public final class PlanningService implements AutoCloseable {
  private static final int MOST_FAULTS = 5;
  private static final Duration FAULTS_COUNT_FOR = Duration.ofMinutes(5);

  private final Monitor monitor;
  private final JobThreads threads;
  private final WakeUps wakeUps;
  private final KafkaStreams streams;
  private final Deque<Instant> faults = new ArrayDeque<>();

  /** Creates the topics that are missing, and starts. The monitor says when it is ready. */
  public static PlanningService start(Cluster cluster, ServiceConfig config, Monitor monitor) {
    return start(cluster, config, monitor, InstantSource.system(), pool -> pool);
  }

  /** Lets a test hold up the clock or the jobs. */
  static PlanningService start(
      Cluster cluster,
      ServiceConfig config,
      Monitor monitor,
      InstantSource clock,
      UnaryOperator<Executor> aroundJobs) {
    cluster.createTopics();
    PlanningService service = new PlanningService(cluster, config, monitor, clock, aroundJobs);
    service.streams.setStateListener((next, previous) -> monitor.changed(next));
    service.streams.setUncaughtExceptionHandler(service::onFault);
    service.streams.start();
    return service;
  }

  private PlanningService(
      Cluster cluster,
      ServiceConfig config,
      Monitor monitor,
      InstantSource clock,
      UnaryOperator<Executor> aroundJobs) {
    this.monitor = monitor;
    threads = new JobThreads(config.threads().solvers());
    wakeUps = new WakeUps(cluster);
    Surroundings surroundings =
        new Surroundings(clock, threads.andThen(aroundJobs), wakeUps, monitor.metrics());
    Topology topology = PlanningTopology.build(cluster, surroundings);
    streams = cluster.client(() -> new KafkaStreams(topology, properties(cluster, config)));
  }

  private static Properties properties(Cluster cluster, ServiceConfig config) {
    Properties properties = new Properties();
    properties.put(StreamsConfig.POLL_MS_CONFIG, "20");
    properties.put(StreamsConfig.producerPrefix("linger.ms"), "0");
    properties.put(StreamsConfig.producerPrefix("max.request.size"), Topic.MAX_RECORD_BYTES);
    // Batches sent behind a transaction's first can overtake it, which the broker logs as errors.
    properties.put(StreamsConfig.producerPrefix("max.in.flight.requests.per.connection"), 1);
    properties.put(StreamsConfig.producerPrefix("batch.size"), 128 << 10);
    // The default of 45 s is how long a crashed instance's stations would go without a plan.
    properties.put("session.timeout.ms", "6000");
    properties.put("heartbeat.interval.ms", "1000");
    if (config.kafka().replicas() != null) {
      properties.put(StreamsConfig.REPLICATION_FACTOR_CONFIG, config.kafka().replicas());
    }
    properties.putAll(cluster.properties());
    properties.put(StreamsConfig.APPLICATION_ID_CONFIG, config.kafka().name());
    properties.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
    properties.put(StreamsConfig.NUM_STREAM_THREADS_CONFIG, config.threads().streams());
    properties.put(
        StreamsConfig.STATE_DIR_CONFIG,
        config.dataDir().resolve("state").toAbsolutePath().toString());
    return properties;
  }

  /**
   * Being fenced can kill a thread, and a new one mends that. A fault that keeps coming is fatal.
   */
  private synchronized StreamThreadExceptionResponse onFault(Throwable fault) {
    Throwable root = fault;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    Instant now = Instant.now();
    faults.removeIf(time -> time.isBefore(now.minus(FAULTS_COUNT_FOR)));
    faults.add(now);
    if (root instanceof UnreadableStateException
        || root instanceof Error
        || faults.size() > MOST_FAULTS) {
      monitor.failed(root.getMessage() == null ? root.toString() : root.getMessage());
      return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
    }
    return StreamThreadExceptionResponse.REPLACE_THREAD;
  }

  /** Leaves the group, so that another instance, or this one restarted, takes over at once. */
  @Override
  public void close() {
    streams.close(
        CloseOptions.groupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP)
            .withTimeout(Duration.ofSeconds(20)));
    wakeUps.close();
    threads.close();
  }
}
