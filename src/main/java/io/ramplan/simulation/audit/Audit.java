package io.ramplan.simulation.audit;

import io.ramplan.dispatch.event.ClockTick;
import io.ramplan.dispatch.event.Event;
import io.ramplan.dispatch.event.Progress;
import io.ramplan.dispatch.output.Assignment;
import io.ramplan.dispatch.output.Output;
import io.ramplan.dispatch.output.StationPlan;
import java.util.List;
import java.util.Set;

/**
 * Reads one station's accepted events and its outputs, in the order in which it handled them, and
 * judges each plan and assignment by what was known when it went out. The station must have a
 * progress feed.
 */
public final class Audit {
  private final Knowledge known = new Knowledge();
  private final Findings findings = new Findings();
  private final MessageAudit messages = new MessageAudit(known, findings);
  private final PeopleAudit people = new PeopleAudit(known, findings);
  private final WorkAudit work = new WorkAudit(known, messages, findings);

  private final DriveAudit drives = new DriveAudit(known, messages, findings);

  public void read(Event event) {
    known.read(event);
    if (event instanceof Progress report) {
      work.read(report);
      drives.read(report);
    } else if (event instanceof ClockTick) {
      work.timePasses(event.at());
    }
  }

  public void read(Output output) {
    if (output instanceof StationPlan plan) {
      messages.check(plan);
      people.check(plan);
      work.check(plan);
      drives.check(plan);
    } else if (output instanceof Assignment assignment) {
      messages.check(assignment);
    }
  }

  /** Each broken rule, in words. */
  public List<String> faults() {
    messages.checkTeamsWereTold();
    return findings.faults();
  }

  /** The teams that only begun work or the way home kept past a shift's end or into a break. */
  public Set<String> overruns() {
    return people.overruns();
  }
}
