// The server's view, indexed for the panels.
import { clockOf } from "./clock.js";

const RISKS = ["TASK_AT_RISK", "TASK_UNSERVABLE"];

export function readPlan({ timeline, offsets, alerts, changes, live }) {
  const situation = live?.situation;
  const flights = new Map(situation?.flights.map((flight) => [flight.task, flight]));
  const riskAlerts = new Map(alerts.filter(({ kind }) => RISKS.includes(kind)).map((alert) => [alert.subject, alert]));
  // A team hears of its later stops only when they come near.
  const told = new Map(changes.map(({ team, tasks }) => [team, tasks]));
  const isUntold = (task, row) => row.phase === "PLANNED" || told.get(row.team)?.includes(task.id) === false;
  const entry = (task, job, row) => ({
    ...task,
    job,
    row,
    flight: flights.get(task.id),
    alert: riskAlerts.get(task.id),
    untold: job?.state === "PLANNED" && isUntold(task, row),
    atRisk: !job || (job.atRisk && job.state !== "DONE"),
  });

  // In a saved plan of which nobody has been told, to say so on every row would be noise.
  const isDraft = !live && timeline.rows.every(({ phase }) => phase === "PLANNED");
  const rows = timeline.rows.map((given, index) => {
    const phase = isDraft ? undefined : given.phase;
    const row = {
      ...given,
      phase,
      // A tour has no id until it is told, and no task is on two tours.
      id: given.team ?? `for ${given.jobs[0]?.task.id}`,
      name: given.team ?? (phase ? "Planned" : `Tour ${index + 1}`),
    };
    row.tasks = given.jobs.map((job) => entry(job.task, job, row));
    return row;
  });
  const unassigned = timeline.unassigned.map((task) => entry(task));
  const tasks = [...unassigned, ...rows.flatMap((row) => row.tasks)];
  const named = rows.flatMap((row) => row.workers).map((id) => ({ id, shifts: [], breaks: [], absences: [] }));

  return {
    ...timeline,
    clock: clockOf(offsets),
    live,
    situation,
    rows,
    unassigned,
    tasks: new Map(tasks.map((task) => [task.id, task])),
    workers: new Map((situation?.workers ?? named).map((worker) => [worker.id, worker])),
    risks: tasks.filter((task) => task.atRisk).sort((one, other) => one.due - other.due),
    notices: alerts.filter(({ kind }) => !RISKS.includes(kind)).sort((one, other) => other.at - one.at),
    changes: changes.toReversed(),
  };
}

export const toursOf = (plan, worker) => plan.rows.filter((row) => row.workers.includes(worker.id));

export const covering = (periods, time) => periods.find(({ from, until }) => from <= time && time < until);

/** What a worker is doing at some time. */
export function activity(plan, worker, time) {
  if (covering(worker.absences, time)) return "Absent";
  if (toursOf(plan, worker).some((row) => row.leave <= time && time < row.back)) return "On a tour";
  if (covering(worker.breaks, time)) return "On a break";
  return covering(worker.shifts, time) ? "At the depot" : "Off shift";
}
