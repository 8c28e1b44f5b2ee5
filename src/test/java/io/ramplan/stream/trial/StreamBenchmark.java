package io.ramplan.stream.trial;

import static org.assertj.core.api.Assertions.assertThat;

import io.ramplan.dispatch.event.FlightUpdate;
import io.ramplan.dispatch.event.PlanningSettings;
import io.ramplan.dispatch.event.StationProfile;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.stream.broker.Cluster;
import io.ramplan.stream.broker.Topic;
import io.ramplan.stream.client.EventSender;
import io.ramplan.stream.client.OutputReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Ingest, latency and cost, in one run of about eight minutes. The stations are synthetic, have 30
 * flights an hour, run on the wall clock and have the default settings.
 */
public final class StreamBenchmark {
  private static final List<String> PAIR = List.of("one", "other");
  private static final int FLIGHTS_PER_HOUR = 30;
  private static final int STATIONS = Integer.getInteger("stations", 50);
  private static final int DELAYS = Integer.getInteger("delays", 60);
  private static final Duration WINDOW = Duration.ofSeconds(Integer.getInteger("window", 45));
  private static final Duration NEWS_EVERY = Duration.ofSeconds(15);
  private static final double GIVEN_UP_SECONDS = 10;

  private final Deployment deployment;
  private final EventSender sender;
  private final OutputReader reader;
  private final Map<String, Airport> airports = new LinkedHashMap<>();
  private final Random random = new Random(1);

  private StreamBenchmark(Deployment deployment, EventSender sender, OutputReader reader) {
    this.deployment = deployment;
    this.sender = sender;
    this.reader = reader;
  }

  /** With the argument "ingest" or "stations", only that part. */
  public static void main(String[] args) throws Exception {
    Path folder = Files.createTempDirectory(Path.of("target"), "benchmark-");
    try (Deployment deployment = new Deployment(folder, List.of("-Xmx1g"), 12)) {
      deployment.startBroker();
      Cluster cluster = deployment.cluster();
      if (!List.of(args).contains("stations")) {
        new IngestBenchmark(folder, cluster.address()).run();
      }
      if (!List.of(args).contains("ingest")) {
        cluster.createTopics();
        PAIR.forEach(deployment::start);
        PAIR.forEach(deployment::url);
        try (EventSender sender = new EventSender(cluster);
            OutputReader reader = new OutputReader(cluster, Topic.PLANS, Topic.ASSIGNMENTS)) {
          new StreamBenchmark(deployment, sender, reader).run();
        }
      }
    }
  }

  private void run() {
    open(1);
    delays(DELAYS / 6);
    System.out.println("A delay to the crews' topic: " + summary(delays(DELAYS)));
    // Java compiles for minutes at the real rate of news, which would pass for the stations' cost.
    open(STATIONS / 4);
    disturb(WINDOW.multipliedBy(2), Duration.ofMillis(600));
    for (int stations : List.of(STATIONS / 4, STATIONS / 2, STATIONS, STATIONS * 2)) {
      open(stations);
      double cpu = cpuSeconds();
      long began = System.nanoTime();
      List<Double> waits = disturb(WINDOW, NEWS_EVERY);
      System.out.printf(
          "%d stations: %.3f cores, %.0f MB of heap; news to plan: %s%n",
          stations, (cpuSeconds() - cpu) / secondsSince(began), heapMegabytes(), summary(waits));
    }
    for (String name : PAIR) {
      System.out.printf(
          "Instance %s: %d stations, %.0f solves in %.1f s, %.0f failed jobs, %.0f dead letters%n",
          name,
          Deployment.get(deployment.url(name) + "metrics")
              .lines()
              .filter(line -> line.startsWith("ramplan_plan_age"))
              .count(),
          deployment.metric(name, "ramplan_job_seconds_count{kind=\"plan\"}"),
          deployment.metric(name, "ramplan_job_seconds_sum{kind=\"plan\"}"),
          deployment.metric(name, "ramplan_jobs_failed_total"),
          deployment.metric(name, "ramplan_dead_letters_total"));
    }
  }

  private void open(int stations) {
    while (airports.size() < stations) {
      Airport airport =
          new Airport("S" + airports.size(), Instant.now(), FLIGHTS_PER_HOUR, airports.size());
      airports.put(airport.code, airport);
      airport.opening(StationProfile.Clock.WALL, PlanningSettings.DEFAULT).forEach(sender::send);
    }
    long began = System.nanoTime();
    while (!airports.values().stream().allMatch(Airport::isUpToDate)) {
      assertThat(secondsSince(began)).as("all stations are planned").isLessThan(120);
      listen();
    }
    System.out.printf("Stations with a plan: %d, after %.1f s%n", stations, secondsSince(began));
  }

  /** Seconds from sending a delay to reading, committed, a message that gives it as its reason. */
  private List<Double> delays(int count) {
    List<Double> waits = new ArrayList<>();
    while (waits.size() < count) {
      for (long rest = System.nanoTime() + random.nextInt(300_000_000);
          System.nanoTime() < rest; ) {
        listen();
      }
      Airport airport = airports.get("S0");
      FlightUpdate delay =
          airport
              .delayAToldArrival(Instant.now())
              .orElseGet(() -> airport.moveTheNextArrival(Instant.now()));
      long sent = System.nanoTime();
      sender.send(delay);
      boolean told = false;
      while (!told && secondsSince(sent) < GIVEN_UP_SECONDS) {
        told =
            listen().stream()
                .anyMatch(
                    message ->
                        message instanceof Assignment news
                            && news.reason().contains(delay.leg().label()));
      }
      waits.add(secondsSince(sent));
    }
    return waits;
  }

  /** Sends news to the stations in turn, and returns the seconds until their plans held it. */
  private List<Double> disturb(Duration length, Duration every) {
    int active = airports.size();
    List<Double> waits = new ArrayList<>();
    Map<Airport, Long> waiting = new LinkedHashMap<>();
    long began = System.nanoTime();
    long total = active * length.toMillis() / every.toMillis();
    long sent = 0;
    while (secondsSince(began) < length.toSeconds() || !waiting.isEmpty()) {
      assertThat(secondsSince(began))
          .as("all stations stay planned")
          .isLessThan(length.toSeconds() + 60.0);
      while (sent < total && sent < active * secondsSince(began) * 1e3 / every.toMillis()) {
        Airport airport = airports.get("S" + sent++ % active);
        waiting.putIfAbsent(airport, System.nanoTime());
        sender.send(airport.disturb(Instant.now()));
      }
      listen();
      for (Airport airport : waiting.keySet().stream().filter(Airport::isUpToDate).toList()) {
        waits.add(secondsSince(waiting.remove(airport)));
      }
    }
    return waits;
  }

  private List<Object> listen() {
    List<Object> messages = reader.poll(Duration.ofMillis(20));
    messages.stream()
        .map(Output.class::cast)
        .forEach(output -> airports.get(output.station()).hear(output));
    airports
        .values()
        .forEach(airport -> airport.crews.reports(Instant.now()).forEach(sender::send));
    return messages;
  }

  private double cpuSeconds() {
    return PAIR.stream()
        .mapToDouble(
            name ->
                deployment
                        .instance(name)
                        .handle()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .toMillis()
                    / 1e3)
        .sum();
  }

  private double heapMegabytes() {
    double bytes = 0;
    for (String name : PAIR) {
      String pid = String.valueOf(deployment.instance(name).handle().pid());
      try (Child collect = new Child(Map.of(), List.of(Child.javaTool("jcmd"), pid, "GC.run"))) {
        assertThat(collect.exitStatus()).isZero();
      }
      bytes += deployment.metric(name, "jvm_memory_used_bytes{area=\"heap\"");
    }
    return bytes / 1e6;
  }

  private static String summary(List<Double> seconds) {
    List<Double> sorted = seconds.stream().sorted().toList();
    int count = sorted.size();
    return count == 0
        ? "none"
        : "%d times, median %.2f s, 95th percentile %.2f s, longest %.2f s"
            .formatted(
                count,
                sorted.get(count / 2),
                sorted.get((int) Math.ceil(0.95 * count) - 1),
                sorted.get(count - 1));
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
