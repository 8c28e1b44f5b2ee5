package io.ramplan.dispatch.event;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Handling rules to start from. Levels run from 3 (basic) to 5 (drives a high-loader). */
public final class DefaultHandling {
  public static final List<String> LEVELS = List.of("3", "4", "5");

  public static final Map<String, Map<String, Integer>> FORMATIONS =
      Map.of(
          "bulk-2", Map.of("3", 2),
          "bulk-3", Map.of("3", 3),
          "container-2", Map.of("3", 1, "4", 1),
          "container-3", Map.of("3", 2, "4", 1),
          "container-4", Map.of("3", 2, "4", 2),
          "wide-3", Map.of("3", 1, "4", 1, "5", 1),
          "wide-4", Map.of("3", 2, "4", 1, "5", 1),
          "wide-6", Map.of("3", 2, "4", 2, "5", 2));

  public static final List<HandlingRule> RULES =
      List.of(
          rule(
              "narrow-body",
              "318 319 320 321 32N 32Q 221 223 737 738 739 73H 7M8 7M9 752 A318 A319 A320 A321 A20N A21N BCS1 BCS3 B737 B738 B739 B38M B39M B752"
                  + " 31N 32A 32B 32S 220 717 733 734 735 736 73G 73J 73W 7M7 7MJ 7S8 753 757 75W"
                  + " A19N B712 B733 B734 B735 B736 B37M B3XM B753",
              26,
              2,
              mode("container-2", 26),
              mode("container-3", 20),
              mode("container-4", 14)),
          rule(
              "small",
              "AT7 CR2 CR7 CR9 DH4 E70 E75 E90 E95 290 295 AT72 AT76 CRJ2 CRJ7 CRJ9 DH8D E170 E75L E190 E195 E290 E295"
                  + " AT4 AT5 ATR CRA CRJ CRK DH1 DH2 DH3 DH8 E7W EMJ ER3 ER4 ERJ SF3"
                  + " AT43 AT45 AT46 AT75 CRJX DH8A DH8B DH8C E135 E145 E175 E75S SF34",
              24,
              1,
              mode("bulk-2", 18),
              mode("bulk-3", 12)),
          rule(
              "wide-body",
              "332 333 339 343 351 359 388 744 748 763 772 77L 77W 781 788 789 A332 A333 A339 A343 A359 A35K A388 B744 B748 B763 B772 B77L B77W B788 B789 B78X"
                  + " 330 338 340 342 345 346 350 380 747 74H 762 764 767 76W 773 777 779 787"
                  + " A338 A342 A345 A346 B762 B764 B773 B779",
              60,
              3,
              mode("wide-3", 54),
              mode("wide-4", 43),
              mode("wide-6", 30)));

  private DefaultHandling() {}

  private static HandlingRule rule(
      String name, String types, int window, double weight, HandlingMode... modes) {
    return new HandlingRule(
        name,
        List.of(types.split(" ", -1)),
        List.of(modes),
        Duration.ofMinutes(window),
        Duration.ofMinutes(6),
        Duration.ofMinutes(10),
        weight);
  }

  private static HandlingMode mode(String formation, int minutes) {
    return new HandlingMode(formation, Duration.ofMinutes(minutes));
  }
}
