package io.ramplan.cli.service;

import io.ramplan.cli.options.SolveCases;
import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Event;
import io.ramplan.formats.BadInputException;
import io.ramplan.formats.instance.Case;
import io.ramplan.formats.instance.InstanceFile;
import io.ramplan.simulation.InstanceReplay;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.client.EventSender;
import io.ramplan.stream.client.OutputReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ramplan replay}. */
@Command(
    name = "replay",
    description = "Play an instance file as events, through a real broker and the real service.",
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  ramplan replay peak.json --strength 0.6",
      "  ramplan replay peak.json --strength 0.6 --time-limit 5s --json"
    })
@SuppressWarnings("NullAway.Init")
public final class ReplayCommand implements Callable<Integer> {
  private static final String STATION = "REPLAY";
  private static final Duration POLL = Duration.ofMillis(50);
  private static final Duration STRIDE = Duration.ofMinutes(4);
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "An instance file in the paper's format.")
  private Path path;

  @Mixin private SolveCases cases;

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      defaultValue = "30s",
      description = "For each solve (default: ${DEFAULT-VALUE}).")
  private Duration timeLimit;

  @Option(
      names = "--json",
      description = "Print the first plan as 'solve' does, and then a summary.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    cases.check();
    if (cases.perFile() > 1) {
      throw new BadInputException("--strength: a replay takes one value");
    }
    InstanceFile file = InstanceFile.read(path);
    Case result = cases.of(file, path, file.instance().prices()).get(0);
    InstanceReplay replay;
    List<Event> events;
    try {
      replay = new InstanceReplay(result.instance(), file.levels(), STATION, timeLimit);
      events = replay.events();
    } catch (IllegalArgumentException e) {
      throw new BadInputException(path + ": cannot be replayed: " + e.getMessage(), e);
    }
    PrintWriter err = spec.commandLine().getErr();
    ReplayReport report = new ReplayReport(result, replay, spec.commandLine().getOut(), json);
    try (RunningService service = new RunningService(err)) {
      err.println("Starting a broker, and sending " + events.size() + " events");
      Cluster cluster = service.start(service.temporary().config());
      try (EventSender sender = new EventSender(cluster);
          OutputReader reader =
              new OutputReader(
                  cluster, Topic.PLANS, Topic.ASSIGNMENTS, Topic.ALERTS, Topic.DEAD_LETTERS)) {
        // One topic keeps the order, so the clock starts only when all the rest is in.
        events.forEach(sender::send);
        sender.send(new ClockTick(STATION, replay.start()));
        sender.flush();
        listenUntil(report::hasPlan, service, reader, report);
        for (Instant now = replay.start(); now.isBefore(replay.end()) && !report.isComplete(); ) {
          now = now.plus(STRIDE);
          sender.send(new ClockTick(STATION, now));
          reader.poll(POLL).forEach(report::hear);
        }
        listenUntil(report::isComplete, service, reader, report);
        reader.poll(POLL.multipliedBy(4)).forEach(report::hear);
        report.sumUp();
      }
    }
    return 0;
  }

  private void listenUntil(
      BooleanSupplier done, RunningService service, OutputReader reader, ReplayReport report) {
    // One solve may be running, and a second may have to follow it.
    Instant deadline = Instant.now().plus(timeLimit.multipliedBy(2)).plus(PATIENCE);
    while (!done.getAsBoolean()) {
      if (!service.isRunning()) {
        throw new IllegalStateException("stopped before the replay ended");
      }
      if (Instant.now().isAfter(deadline)) {
        throw new IllegalStateException(
            "the service did not publish the plan that the replay waits for");
      }
      reader.poll(POLL).forEach(report::hear);
    }
  }
}
