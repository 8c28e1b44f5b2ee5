package io.ramplan.stream.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.aidx.AidxReader;
import io.ramplan.formats.events.Gathered;
import io.ramplan.formats.events.JsonValues;
import io.ramplan.formats.events.Wording;
import io.ramplan.formats.flights.StatusWords;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.wire.Codec;
import io.ramplan.stream.wire.Wire;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Turns an AIDX message into an event for each leg, and one dead letter for what is of no use. */
final class AidxSplitter {
  private static final Logger LOG = LoggerFactory.getLogger(AidxSplitter.class);

  /** A feed that has a quirk has it in every message. */
  private static final Duration BETWEEN_WARNINGS = Duration.ofMinutes(1);

  private final Codec codec;
  private Instant nextWarning = Instant.MIN;

  AidxSplitter(Codec codec) {
    this.codec = codec;
  }

  static boolean takes(Received received) {
    return Topic.named(received.origin().topic()) == Topic.AIDX
        && AidxReader.isXml(received.value());
  }

  /** With no key, each leg goes to the station that is named after its airport. */
  List<Outgoing> split(byte @Nullable [] key, Received message, Instant now) {
    List<Outgoing> records = new ArrayList<>();
    String station = null;
    try {
      station = station(key);
      Wire.requireSmall(message.value());
      Instant sent = Objects.requireNonNullElse(message.sentAt(), now);
      Gathered legs = new AidxReader(station, StatusWords.STANDARD, sent).read(message.value());
      List<String> faults = new ArrayList<>(legs.refusals());
      for (Event leg : legs.events()) {
        try {
          records.add(message.toItsStation(Wire.encode(leg)));
        } catch (BadInputException e) {
          faults.add(((FlightUpdate) leg).leg().label() + ": " + e.getMessage());
        }
      }
      if (records.isEmpty()) {
        // Or a wrong key would silence a feed without a trace.
        faults.addAll(legs.warnings());
      } else {
        warn(legs.warnings(), message, now);
      }
      if (!faults.isEmpty()) {
        throw new BadInputException(summary(faults, records.size()));
      }
    } catch (RuntimeException fault) {
      records.add(Outgoing.of(message.refuse(station, fault, now), codec));
    }
    return records;
  }

  private static @Nullable String station(byte @Nullable [] key) {
    String code = key == null ? "" : JsonValues.text(new String(key, UTF_8));
    if (code.isEmpty()) {
      return null;
    }
    try {
      Wire.requireStation(code);
    } catch (BadInputException e) {
      throw new BadInputException("the record's key, if any, must name its " + e.getMessage(), e);
    }
    return code;
  }

  private static String summary(List<String> faults, int taken) {
    return "%s taken, and %s: %s"
        .formatted(
            Wording.count(taken, "leg"),
            Wording.count(faults.size(), "fault"),
            String.join("; ", faults));
  }

  private void warn(List<String> warnings, Received message, Instant now) {
    if (!warnings.isEmpty() && now.isAfter(nextWarning)) {
      nextWarning = now.plus(BETWEEN_WARNINGS);
      LOG.warn("AIDX at {}: {}", message.origin().place(), warnings.get(0));
    }
  }
}
