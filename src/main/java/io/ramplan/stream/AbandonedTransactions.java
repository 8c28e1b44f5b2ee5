package io.ramplan.stream;

import io.ramplan.stream.broker.Cluster;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTransactionsOptions;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.clients.admin.TransactionListing;
import org.apache.kafka.clients.admin.TransactionState;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Aborts the open transactions of instances that have dropped out of the group. They could never
 * commit, but until the broker times them out, up to 20 s later, they hide all that follows them.
 */
final class AbandonedTransactions implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(AbandonedTransactions.class);

  private final Admin admin;
  private final String group;
  private final Pattern transactionalId;
  private final boolean membersNameTheirProcess;
  private final ExecutorService thread =
      new ThreadPoolExecutor(
          1,
          1,
          0,
          TimeUnit.SECONDS,
          new LinkedBlockingQueue<>(1),
          JobThreads.daemons("fencing"),
          new ThreadPoolExecutor.DiscardPolicy());

  AbandonedTransactions(Cluster cluster) {
    admin = cluster.admin();
    group = cluster.config().name();
    // Kafka Streams names a thread's producer, and its consumer, after the group and the process.
    transactionalId = Pattern.compile("(" + Pattern.quote(group) + "-[0-9a-f-]{36})-\\d+");
    membersNameTheirProcess =
        cluster.config().properties().keySet().stream()
            .noneMatch(name -> name.endsWith("client.id"));
  }

  /** Looks for them, in the background. */
  void abortSoon() {
    if (membersNameTheirProcess) {
      thread.execute(this::abort);
    }
  }

  private void abort() {
    try {
      // In this order, so that an instance which has just joined is not taken for one that left.
      ListTransactionsOptions ongoing =
          new ListTransactionsOptions().filterStates(List.of(TransactionState.ONGOING));
      Collection<TransactionListing> open = admin.listTransactions(ongoing).all().get();
      List<MemberDescription> members =
          admin.describeConsumerGroups(List.of(group)).all().get().values().stream()
              .flatMap(description -> description.members().stream())
              .toList();
      List<String> abandoned =
          open.stream()
              .map(TransactionListing::transactionalId)
              .filter(id -> isAbandoned(id, members))
              .toList();
      if (!abandoned.isEmpty()) {
        admin.fenceProducers(abandoned).all().get();
        LOG.info("Aborted the transactions of {}, which left the group", abandoned);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException | KafkaException e) {
      LOG.info("Abandoned transactions are left to time out: {}", e.getMessage());
    }
  }

  private boolean isAbandoned(String id, List<MemberDescription> members) {
    Matcher ours = transactionalId.matcher(id);
    return ours.matches()
        && members.stream().noneMatch(member -> member.clientId().startsWith(ours.group(1)));
  }

  @Override
  public void close() {
    thread.shutdownNow();
    admin.close(Duration.ZERO);
  }
}
