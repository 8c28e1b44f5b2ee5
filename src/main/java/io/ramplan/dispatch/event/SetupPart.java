package io.ramplan.dispatch.event;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One part of a station's set-up. A version takes effect when all its parts are in, unless a higher
 * one already has.
 *
 * @param part counts from 0
 * @param profile is in part 0, and only there
 * @param stands the depot among them
 * @param bins the time bins of the given legs; with none, every leg is in bin 0
 * @param givenLegs are used as they are, in place of what is learned
 */
public record SetupPart(
    String station,
    Instant at,
    long version,
    int part,
    int parts,
    @Nullable StationProfile profile,
    List<Stand> stands,
    List<Road> roads,
    List<BinStart> bins,
    List<GivenLeg> givenLegs)
    implements Event {

  /** A place, in metres on the station's own map. A drive to another area is one crossing. */
  public record Stand(String name, double x, double y, String area) {
    public Stand {
      Check.name(name, "a stand's name");
      Check.range(x, -100_000_000, 100_000_000, "x of stand " + name);
      Check.range(y, -100_000_000, 100_000_000, "y of stand " + name);
    }
  }

  /** The way from one place to another, where the map's distance will not do. */
  public record Road(String from, String to, double metres, int crossings) {
    public Road {
      Check.name(from, "a road's origin");
      Check.name(to, "a road's destination");
      Check.range(metres, 0, 100_000, "the length of the road from " + from + " to " + to);
      Check.range(crossings, 0, 100, "the crossings of the road from " + from + " to " + to);
    }
  }

  /** A bin holds until the next one starts; the first also holds before its start. */
  public record BinStart(Instant from, int bin) {}

  /** The probabilities of a drive taking {@code leastSteps} steps, one more, and so on. */
  public record GivenLeg(
      int bin, String from, String to, int leastSteps, List<Double> probabilities) {
    public GivenLeg {
      probabilities = List.copyOf(probabilities);
      String leg = "the drive from " + from + " to " + to;
      Check.range(leastSteps, 0, 1_000, "the least steps of " + leg);
      Check.range(probabilities.size(), 1, 1_000, "the number of probabilities of " + leg);
      probabilities.forEach(each -> Check.range(each, 0, 1, "a probability of " + leg));
      double sum = probabilities.stream().mapToDouble(each -> each).sum();
      Check.that(
          Math.abs(sum - 1) <= 1e-6,
          "the probabilities of " + leg + " sum to " + (float) sum + ", not to 1");
    }
  }

  public SetupPart {
    Check.range(parts, 1, 1_000, "the number of set-up parts");
    Check.range(part, 0, parts - 1L, "the set-up part");
    Check.that(
        (profile != null) == (part == 0), "the profile belongs in set-up part 0, and only there");
    stands = List.copyOf(stands);
    roads = List.copyOf(roads);
    bins = List.copyOf(bins);
    givenLegs = List.copyOf(givenLegs);
  }

  /** A set-up that fits one part. */
  public static SetupPart whole(
      String station, Instant at, long version, StationProfile profile, List<Stand> stands) {
    return new SetupPart(
        station, at, version, 0, 1, profile, stands, List.of(), List.of(), List.of());
  }
}
