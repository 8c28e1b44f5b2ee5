package io.ramplan.cli.service;

import io.ramplan.cli.console.Narration;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.output.Alert;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import io.ramplan.formats.events.Wording;
import io.ramplan.simulation.Cue;
import io.ramplan.stream.client.EventSender;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends a script's events as a fast clock reaches them, and tells what comes of them. */
final class DemoPlayer {
  static final Duration BEAT = Duration.ofMillis(100);

  private static final Duration TICK = Duration.ofSeconds(30);

  private final String station;
  private final Deque<Cue> cues;
  private final int speed;
  private final EventSender sender;
  private final Narration narration;
  private final TakenOver takenOver = new TakenOver();
  private final Set<String> remedied = new HashSet<>();
  private Instant now;
  private long lastTickNanos;
  private @Nullable StationPlan plan;
  private long messages;
  private boolean over;

  /** Opens the station. Its clock then stands until the first plan is out. */
  DemoPlayer(String station, List<Cue> script, int speed, EventSender sender, Narration narration) {
    this.station = station;
    this.cues = new ArrayDeque<>(script);
    this.speed = speed;
    this.sender = sender;
    this.narration = narration;
    now = script.get(0).at();
    play();
  }

  void advance() {
    StationPlan latest = plan;
    if (latest == null || over || System.nanoTime() - lastTickNanos < TICK.toNanos() / speed) {
      return;
    }
    if (cues.isEmpty() && latest.tours().isEmpty()) {
      sumUp();
      over = true;
      narration.line(
          "The morning is over. The board stays up until the service is stopped (Ctrl-C).");
    } else {
      now = now.plus(TICK);
      play();
    }
  }

  boolean isOver() {
    return over;
  }

  void hear(Object message) {
    if (message instanceof Output output && !output.station().equals(station)) {
      return;
    }
    if (message instanceof StationPlan published) {
      plan = published;
      takenOver.learn(published);
    } else if (message instanceof Assignment) {
      messages++;
    } else if (message instanceof Alert alert && isRepeat(alert)) {
      return;
    }
    narration.tell(message);
  }

  /**
   * A remedy changes with most plans. The board has the latest, and the terminal gets the first.
   */
  private boolean isRepeat(Alert alert) {
    if (alert.state() == Alert.State.UPDATED) {
      return !remedied.add(alert.key());
    }
    remedied.remove(alert.key());
    return false;
  }

  void sumUp() {
    if (plan != null && !over) {
      narration.line("");
      narration.line(
          "By %s: %s, %s to teams, %s served, %d of them late."
              .formatted(
                  new Wording(plan.zone()).time(now),
                  Wording.count(plan.version(), "plan"),
                  Wording.count(messages, "message"),
                  Wording.count(plan.served(), "task"),
                  plan.late()));
    }
  }

  private void play() {
    while (!cues.isEmpty() && !cues.element().at().isAfter(now)) {
      Cue cue = cues.remove();
      if (cue.events().stream().anyMatch(takenOver::concerns)) {
        continue;
      }
      if (cue.cause() != null) {
        narration.line("");
        narration.line(
            (plan == null ? "" : new Wording(plan.zone()).time(now) + "  ") + ">>> " + cue.cause());
      }
      cue.events().forEach(takenOver::scripted);
      cue.events().forEach(sender::send);
    }
    sender.send(new ClockTick(station, now));
    lastTickNanos = System.nanoTime();
  }
}
