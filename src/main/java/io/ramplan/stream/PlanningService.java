package io.ramplan.stream;

import io.micrometer.core.instrument.binder.kafka.KafkaStreamsMetrics;
import io.ramplan.formats.config.ServiceConfig;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.topology.Limits;
import io.ramplan.stream.topology.PlanningTopology;
import io.ramplan.stream.topology.SchemaWaiter;
import io.ramplan.stream.topology.Surroundings;
import io.ramplan.stream.topology.UnreadableStateException;
import io.ramplan.stream.wire.Codec;
import io.ramplan.stream.wire.RegistryDownException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.UnaryOperator;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One instance of the service: Kafka Streams running the topology, and the threads beside it. */
public final class PlanningService implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(PlanningService.class);
  private static final int MOST_FAULTS = 5;
  private static final Duration FAULTS_COUNT_FOR = Duration.ofMinutes(5);
  private static final Duration ASK_AGAIN = Duration.ofSeconds(2);

  private final Cluster cluster;
  private final Monitor monitor;
  private final Codec codec;
  private final JobThreads threads;
  private final WakeUps wakeUps;
  private final AbandonedTransactions abandoned;
  private final SchemaWaiter schemaWaiter;
  private final KafkaStreams streams;
  private final KafkaStreamsMetrics kafkaMetrics;
  private final Thread registration =
      JobThreads.daemons("registration").newThread(this::registerAndRun);
  private final Deque<Instant> faults = new ArrayDeque<>();
  private volatile boolean closed;

  /** Creates or checks the topics, and starts. The monitor says when it is ready. */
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
    cluster.prepare();
    PlanningService service = new PlanningService(cluster, config, monitor, clock, aroundJobs);
    service.streams.setStateListener((next, previous) -> service.changed(next));
    service.streams.setUncaughtExceptionHandler(service::onFault);
    if (config.kafka().outputEncoding() == ServiceConfig.Encoding.REGISTRY) {
      service.registration.start();
    } else {
      service.run();
    }
    return service;
  }

  private PlanningService(
      Cluster cluster,
      ServiceConfig config,
      Monitor monitor,
      InstantSource clock,
      UnaryOperator<Executor> aroundJobs) {
    this.cluster = cluster;
    this.monitor = monitor;
    codec = new Codec(config.kafka());
    threads = new JobThreads(config.threads().solvers());
    wakeUps = new WakeUps(cluster);
    abandoned = new AbandonedTransactions(cluster);
    Surroundings surroundings =
        new Surroundings(
            clock, threads.andThen(aroundJobs), wakeUps, monitor.metrics(), codec, Limits.STANDARD);
    schemaWaiter = new SchemaWaiter(cluster, surroundings);
    Topology topology = PlanningTopology.build(cluster, surroundings);
    streams =
        cluster.client(() -> new KafkaStreams(topology, StreamsProperties.of(cluster, config)));
    kafkaMetrics = new KafkaStreamsMetrics(streams);
    kafkaMetrics.bindTo(monitor.registry());
  }

  /** Nothing can be published for a registry without the ids of the outputs' schemas. */
  private void registerAndRun() {
    while (!closed) {
      try {
        for (Topic output : Topic.outputs()) {
          codec.register(cluster.name(output), Objects.requireNonNull(output.type()));
        }
        run();
        return;
      } catch (RegistryDownException e) {
        LOG.warn("Waiting to start: {}", e.getMessage());
        monitor.metrics().registryFailed();
        LockSupport.parkNanos(ASK_AGAIN.toNanos());
      } catch (RuntimeException e) {
        monitor.failed(String.valueOf(e.getMessage()));
        return;
      }
    }
  }

  private void run() {
    streams.start();
    if (cluster.config().registry() != null) {
      schemaWaiter.start();
    }
  }

  private void changed(KafkaStreams.State next) {
    LOG.info("Kafka Streams is {}", next);
    monitor.changed(next);
    if (next == KafkaStreams.State.REBALANCING) {
      abandoned.abortSoon();
    }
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
    closed = true;
    registration.interrupt();
    kafkaMetrics.close();
    streams.close(
        CloseOptions.groupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP)
            .withTimeout(Duration.ofSeconds(20)));
    schemaWaiter.close();
    abandoned.close();
    wakeUps.close();
    threads.close();
  }
}
