package io.ramplan.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.output.Output;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the stations of one partition.
 *
 * <p>It neither publishes nor writes until it has consumed a record. Kafka fences a former owner
 * when it commits an offset, so a transaction without one would let a paused instance publish a
 * second time what its successor has published. A wake-up record supplies that offset.
 */
final class StationProcessor extends ContextualProcessor<String, byte[], String, byte[]> {
  static final String STORE = "stations";

  /** Says which records of the by-station topic an output knew of, so that it can be audited. */
  private static final String READ_UP_TO = "ramplan-read-up-to";

  private static final Logger LOG = LoggerFactory.getLogger(StationProcessor.class);
  private static final Duration RETRY = Duration.ofSeconds(5);
  private static final String REPEAT = "repeat";

  /** Loading all of a large partition at once would outlast the transaction. */
  private static final int LOADS_PER_BEAT = 4;

  private final Surroundings surroundings;
  private final Pulse pulse = new Pulse(this::beat);
  private final Map<String, LiveStation> inMemory = new HashMap<>();

  /** They outlast a fault, so that a station which keeps failing shows its plan's real age. */
  private final Map<String, StationGauges> gauges = new HashMap<>();

  /** Every station of the partition, with the time before which it rests after a fault. */
  private final Map<String, Instant> restUntil = new TreeMap<>();

  private long readUpTo = -1;
  private Instant nextWakeUp = Instant.MIN;

  StationProcessor(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  @Override
  public void init(ProcessorContext<String, byte[]> context) {
    super.init(context);
    // After an aborted transaction the same object starts again, on a store that was rolled back.
    close();
    pulse.setBusy(true, context);
  }

  @Override
  public void process(Record<String, byte[]> record) {
    if (readUpTo < 0) {
      BufferedStore.stations(store()).forEach(code -> restUntil.put(code, Instant.MIN));
    }
    Received here = Received.here(record, context());
    readUpTo = here.origin().offset();
    pulse.setBusy(true, context());
    if (record.value() != null) {
      receive(record.key(), here.asFirstRead(record.headers()), surroundings.clock().instant());
    }
  }

  private void beat() {
    Instant now = surroundings.clock().instant();
    if (readUpTo < 0) {
      if (now.isAfter(nextWakeUp)) {
        surroundings.wakeUp().accept(context().taskId().partition());
        nextWakeUp = now.plus(RETRY);
      }
      return;
    }
    int loads = 0;
    for (Map.Entry<String, Instant> station : restUntil.entrySet()) {
      String code = station.getKey();
      if (now.isAfter(station.getValue())
          && (inMemory.containsKey(code) || ++loads <= LOADS_PER_BEAT)) {
        step(
            code,
            now,
            live -> live.advance(now),
            fault -> {
              report(code, fault);
              station.setValue(now.plus(RETRY));
            });
      }
    }
    forgetOneAbandoned(now);
    pulse.setBusy(
        loads > 0 || inMemory.values().stream().anyMatch(live -> live.isBusy(now)), context());
  }

  /** One at a time keeps the transaction short. */
  private void forgetOneAbandoned(Instant now) {
    for (Map.Entry<String, LiveStation> entry : inMemory.entrySet()) {
      if (entry.getValue().isAbandoned(now)) {
        String code = entry.getKey();
        LOG.warn("Station {} never got a set-up, and is forgotten with its events", code);
        entry.getValue().store().erase();
        restUntil.remove(code);
        unload(code);
        return;
      }
    }
  }

  private void receive(@Nullable String key, Received received, Instant now) {
    Event event;
    try {
      event = received.event();
      if (!restUntil.containsKey(event.station())) {
        surroundings.limits().admitStation(event, restUntil.size(), inMemory.values(), now);
      }
    } catch (RuntimeException fault) {
      refuse(key, received, fault, now);
      return;
    }
    surroundings.metrics().received(event);
    step(
        event.station(),
        now,
        live -> {
          surroundings
              .limits()
              .admitEvent(event, received.value().length, live, inMemory.values(), now);
          return live.apply(event, received.sent(), now);
        },
        fault -> {
          if (!(fault instanceof RefusedEventException)) {
            report(event.station(), fault);
          }
          surroundings.metrics().refused(event, Received.cause(fault));
          refuse(event.station(), received, fault, now);
        });
  }

  private void refuse(
      @Nullable String station, Received received, RuntimeException fault, Instant now) {
    if (!Received.cause(fault).equals(REPEAT)) {
      publish(Outgoing.of(received.refuse(station, fault, now), surroundings.codec()), now);
    }
  }

  /** All of a step's writes and messages happen, or none. One station's fault stops no other. */
  private void step(
      String code,
      Instant now,
      Function<LiveStation, List<Output>> action,
      Consumer<RuntimeException> onFault) {
    LiveStation station;
    List<Outgoing> messages = new ArrayList<>();
    try {
      station = inMemory.computeIfAbsent(code, this::load);
      action.apply(station).forEach(each -> messages.add(Outgoing.of(each, surroundings.codec())));
    } catch (KafkaException e) {
      throw e;
    } catch (RuntimeException fault) {
      recover(code, fault);
      onFault.accept(fault);
      return;
    }
    restUntil.putIfAbsent(code, Instant.MIN);
    station.store().flush();
    messages.forEach(message -> publish(message, now));
  }

  private LiveStation load(String code) {
    StationGauges shown =
        gauges.computeIfAbsent(
            code, unused -> surroundings.metrics().gauges(code, surroundings.clock()));
    return new LiveStation(code, new BufferedStore(store(), code), shown, surroundings);
  }

  /** Forgets a station whose memory may differ from its store, or that has stored nothing yet. */
  private void recover(String code, RuntimeException fault) {
    boolean sound = fault instanceof RefusedEventException && restUntil.containsKey(code);
    LiveStation station = inMemory.get(code);
    if (station != null && !(sound && station.store().isUntouched())) {
      unload(code);
    }
  }

  private void unload(String code) {
    Objects.requireNonNull(inMemory.remove(code)).close();
    if (!restUntil.containsKey(code)) {
      Objects.requireNonNull(gauges.remove(code)).remove();
    }
  }

  private void report(String code, RuntimeException fault) {
    LOG.error("Station {}: a step failed and was undone", code, fault);
    surroundings.metrics().stepFailed();
  }

  private void publish(Outgoing message, Instant now) {
    message.headers().add(READ_UP_TO, Long.toString(readUpTo).getBytes(UTF_8));
    context().forward(message.record(now), message.topic().name());
    surroundings.metrics().published(message.message());
    if (message.message() instanceof Output) {
      context().commit();
    }
  }

  private KeyValueStore<String, byte[]> store() {
    return context().getStateStore(STORE);
  }

  @Override
  public void close() {
    pulse.stop();
    inMemory.values().forEach(LiveStation::close);
    inMemory.clear();
    gauges.values().forEach(StationGauges::remove);
    gauges.clear();
    restUntil.clear();
    readUpTo = -1;
    nextWakeUp = Instant.MIN;
  }
}
