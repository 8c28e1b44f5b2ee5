package io.ramplan.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VerifierTest {
  private static final Headcount TWO_BASIC = Headcount.of(2, 0);
  private static final Headcount MIXED = Headcount.of(1, 1);
  private static final Formation BULK = new Formation("bulk", TWO_BASIC);
  private static final Formation LOADER = new Formation("loader", MIXED);
  private static final Task A = new Task("a", "s1", 2, 6, 8, 2, List.of(new Mode(BULK, 3)));
  private static final Task B = new Task("b", "s2", 4, 13, 16, 1, List.of(new Mode(LOADER, 2)));

  /** Every drive takes 1 or 3 steps if it starts before step 6, and 2 steps from then on. */
  private static final TravelTimes TRAVEL =
      new TravelTimes() {
        @Override
        public int binAt(int step) {
          return step < 6 ? 0 : 1;
        }

        @Override
        public Distribution leg(int bin, String from, String to) {
          return bin == 0 ? Distribution.of(1, 0.5, 0, 0.5) : Distribution.certain(2);
        }
      };

  private final Instance.Builder builder =
      Instance.builder("depot", TRAVEL, Workforce.constant(Headcount.of(2, 1)))
          .tasks(List.of(A, B));

  @Test
  void evaluatesATourExactly() {
    // a: arrives at 1 or 3, waits for 2, so ends at 5 or 6, with median 5: cost 2 * 0.5.
    // b: a leg of the first bin, so ends at 8, 9, 10 or 11, against 6 at best: cost 3.5.
    // Planned: 3 + 3 + 3 + 2 = 11, and home from the median of 9 takes 2.
    PlanEvaluation plan = Verifier.verify(builder.build(), plan(loader(0, "a", "b")));

    assertThat(plan.objective()).isCloseTo(4.5, within(1e-12));
    assertThat(plan.tours().get(0).back()).isEqualTo(13);
  }

  @Test
  void whoIsBackMayLeaveAtOnce() {
    // The first tour is back at 6 + 3.
    assertThat(Verifier.verify(builder.build(), plan(bulk(0, "a"), loader(9, "b"))).tours())
        .hasSize(2);
    assertRefused(plan(bulk(0, "a"), loader(8, "b")), "at step 8, workers [3, 1] are busy");
  }

  @Test
  void aShiftThatEndsDuringATourIsNoticed() {
    builder.workforce(Workforce.changing(Map.of(0, MIXED, 12, TWO_BASIC)));

    assertRefused(plan(loader(0, "a", "b")), "at step 12");
  }

  @Test
  void onlySoftTasksMayBeBreachedAndThenAtAPrice() {
    // Leaving at 1, a ends at 5 or 7: on time with only 0.5.
    Plan late = plan(loader(1, "a", "b"));
    assertRefused(late, "task a is breached");

    Instance soft = builder.softTasks(List.of("a")).prices(new Prices(10, 0, 0)).build();
    assertThat(Verifier.verify(soft, late).breachPrice()).isEqualTo(20);
  }

  @Test
  void refusesEachBrokenRule() {
    assertRefused(plan(loader(0, "a")), "task b is not served");
    assertRefused(plan(loader(0, "a", "b", "a")), "task a is served twice");
    assertRefused(plan(loader(0, "a", "c")), "there is no task c");
    assertRefused(plan(bulk(0, "a", "b")), "formation bulk cannot serve task b");
    assertRefused(plan(loader(-1, "a", "b")), "before the horizon");
    assertRefused(plan(new Tour(LOADER, TWO_BASIC, 0, List.of("a", "b"))), "do not cover");
  }

  @Test
  void teamsAreContinuedAsTheyAre() {
    builder
        .teams(
            List.of(
                new FieldTeam("out", LOADER, MIXED, "s2", Distribution.certain(0), List.of(), 12)))
        .pins(Map.of("a", "out"));
    Tour onlyA = new Tour(LOADER, MIXED, 0, List.of("a"), "out");

    assertThat(Verifier.verify(builder.build(), plan(onlyA, loader(9, "b"))).tours()).hasSize(2);
    assertRefused(plan(loader(0, "a", "b")), "task a is pinned to team out");
    assertRefused(
        plan(new Tour(LOADER, MIXED, 0, List.of("a", "b"), "out")), "back at 13, after 12");
    assertRefused(plan(new Tour(BULK, TWO_BASIC, 0, List.of("a"), "out")), "changes the team's");
    builder.pins(Map.of());
    assertRefused(plan(loader(0, "a", "b")), "team out is continued by 0 tours");
  }

  @Test
  void pricesEachDepartureFromWhatWasTold() {
    builder.prices(new Prices(0, 10, 1));

    assertThat(changePrice(0, List.of("a", "b"), "told")).isZero();
    assertThat(changePrice(1, List.of("a", "b"), "told")).as("another leave time").isEqualTo(10);
    assertThat(changePrice(0, List.of("b", "a"), "told")).as("another order").isEqualTo(10);
    assertThat(changePrice(0, List.of("a"), "told")).as("a task added").isEqualTo(1);
    assertThat(changePrice(0, List.of("a", "b"), null)).as("both moved").isEqualTo(20);
  }

  private double changePrice(int toldLeave, List<String> toldTasks, String team) {
    builder.teams(
        List.of(new AnnouncedTeam("told", LOADER, MIXED, toldLeave, toldTasks, Team.NO_LIMIT)));
    return Verifier.verify(
            builder.build(), plan(new Tour(LOADER, MIXED, 0, List.of("a", "b"), team)))
        .changePrice();
  }

  private void assertRefused(Plan plan, String cause) {
    assertThatThrownBy(() -> Verifier.verify(builder.build(), plan))
        .isInstanceOf(InvalidPlanException.class)
        .hasMessageContaining(cause);
  }

  private static Tour loader(int leave, String... tasks) {
    return new Tour(LOADER, MIXED, leave, List.of(tasks));
  }

  private static Tour bulk(int leave, String... tasks) {
    return new Tour(BULK, TWO_BASIC, leave, List.of(tasks));
  }

  private static Plan plan(Tour... tours) {
    return new Plan(List.of(tours));
  }
}
