package io.ramplan.stream.topology;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.RefusedEventException;
import io.ramplan.dispatch.output.Output;
import io.ramplan.formats.BadInputException;
import io.ramplan.stream.wire.Wire;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.Cancellable;
import org.apache.kafka.streams.processor.PunctuationType;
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

  private static final Logger LOG = LoggerFactory.getLogger(StationProcessor.class);

  /** Each pulse may cost a transaction, so a partition with nothing to do has few of them. */
  private static final Duration IDLE_PULSE = Duration.ofMillis(500);

  private static final Duration BUSY_PULSE = Duration.ofMillis(25);
  private static final Duration RETRY = Duration.ofSeconds(5);
  private static final String REPEAT = "repeat";

  private final Surroundings surroundings;
  private final Map<String, LiveStation> inMemory = new HashMap<>();

  /** Every station of the partition, with the time before which it rests after a fault. */
  private final Map<String, Instant> restUntil = new TreeMap<>();

  private @Nullable Cancellable pulses;
  private boolean busy;
  private boolean awake;
  private Instant nextWakeUp = Instant.MIN;

  StationProcessor(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  @Override
  public void init(ProcessorContext<String, byte[]> context) {
    super.init(context);
    // After an aborted transaction the same object starts again, on a store that was rolled back.
    close();
    setBusy(true);
  }

  @Override
  public void process(Record<String, byte[]> record) {
    if (!awake) {
      BufferedStore.stations(store()).forEach(code -> restUntil.put(code, Instant.MIN));
      awake = true;
    }
    setBusy(true);
    if (record.value() != null) {
      apply(Received.routed(record, context()), surroundings.clock().instant());
    }
  }

  private void pulse() {
    Instant now = surroundings.clock().instant();
    if (!awake) {
      if (now.isAfter(nextWakeUp)) {
        surroundings.wakeUp().accept(context().taskId().partition());
        nextWakeUp = now.plus(RETRY);
      }
      return;
    }
    for (Map.Entry<String, Instant> station : restUntil.entrySet()) {
      if (now.isAfter(station.getValue())) {
        step(
            station.getKey(),
            now,
            live -> live.advance(now),
            fault -> station.setValue(now.plus(RETRY)));
      }
    }
    setBusy(inMemory.values().stream().anyMatch(LiveStation::isBusy));
  }

  private void setBusy(boolean busyNow) {
    if (pulses != null && busy == busyNow) {
      return;
    }
    stopPulses();
    busy = busyNow;
    pulses =
        context()
            .schedule(
                busy ? BUSY_PULSE : IDLE_PULSE, PunctuationType.WALL_CLOCK_TIME, unused -> pulse());
  }

  private void stopPulses() {
    if (pulses != null) {
      pulses.cancel();
      pulses = null;
    }
  }

  private void apply(Received received, Instant now) {
    Event event;
    try {
      event = Wire.decodeEvent(received.value());
    } catch (BadInputException e) {
      publish(List.of(Outgoing.of(received.refuse(null, "invalid", e, now))), now);
      return;
    }
    surroundings.metrics().received(event);
    restUntil.putIfAbsent(event.station(), Instant.MIN);
    step(
        event.station(),
        now,
        live -> live.apply(event, now),
        fault -> refuse(event, received, fault, now));
  }

  private void refuse(Event event, Received received, RuntimeException fault, Instant now) {
    String cause =
        fault instanceof RefusedEventException refusal ? refusal.label() : "internal-error";
    surroundings.metrics().refused(event, cause);
    if (!cause.equals(REPEAT)) {
      publish(List.of(Outgoing.of(received.refuse(event.station(), cause, fault, now))), now);
    }
  }

  /** All of a step's writes and messages happen, or none. One station's fault stops no other. */
  private void step(
      String code,
      Instant now,
      Function<LiveStation, List<Output>> action,
      Consumer<RuntimeException> onFault) {
    LiveStation station;
    List<Outgoing> messages;
    try {
      station =
          inMemory.computeIfAbsent(
              code,
              unused -> new LiveStation(code, new BufferedStore(store(), code), surroundings));
      messages = action.apply(station).stream().map(Outgoing::of).toList();
    } catch (KafkaException e) {
      throw e;
    } catch (RuntimeException fault) {
      recover(code, fault);
      onFault.accept(fault);
      return;
    }
    station.store().flush();
    publish(messages, now);
  }

  /** Forgets a station whose memory may differ from its store. Its next step loads it again. */
  private void recover(String code, RuntimeException fault) {
    boolean refused = fault instanceof RefusedEventException;
    if (!refused) {
      LOG.error("Station {}: a step failed and was undone", code, fault);
      surroundings.metrics().stepFailed();
    }
    LiveStation station = inMemory.get(code);
    if (station != null && !(refused && station.store().isUntouched())) {
      station.close();
      inMemory.remove(code);
    }
  }

  private void publish(List<Outgoing> messages, Instant now) {
    for (Outgoing message : messages) {
      context().forward(message.record(now), message.topic().name());
      surroundings.metrics().published(message.message());
      if (message.message() instanceof Output) {
        context().commit();
      }
    }
  }

  private KeyValueStore<String, byte[]> store() {
    return context().getStateStore(STORE);
  }

  @Override
  public void close() {
    stopPulses();
    inMemory.values().forEach(LiveStation::close);
    inMemory.clear();
    restUntil.clear();
    awake = false;
    nextWakeUp = Instant.MIN;
  }
}
