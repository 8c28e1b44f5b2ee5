// The sheets for a worker's next jobs, for a team, and for the workers of one level.
import { recentChanges } from "./changes.js";
import { facts, h } from "./dom.js";
import { workerForm } from "./forms.js";
import { activity, toursOf } from "./plan.js";
import { heading, itinerary, people, phaseTag, workerChips } from "./sheet-parts.js";
import { PHASES, count, dotted, headcount } from "./words.js";

const ACTIVITIES = ["At the depot", "On a tour", "On a break", "Absent", "Off shift"];

function tour(plan, row, index, worker) {
  const others = row.workers.filter((id) => id !== worker.id);
  return h(
    "section",
    { class: "tour" },
    h("h3", {}, row.team ? `Team ${row.team}` : "May still change", phaseTag(row)),
    itinerary(plan, row, index === 0),
    others.length > 0 && facts(["With", workerChips(others)]),
  );
}

export function workerSheet(scene, id) {
  const { plan, now } = scene;
  const worker = plan.workers.get(id);
  if (!worker) return [heading(id, "Not on shift within this plan.")];
  const tours = toursOf(plan, worker);
  const next = (periods) => {
    const period = periods.find(({ until }) => until > now);
    return period && `${plan.clock.time(period.from)} to ${plan.clock.time(period.until)}`;
  };
  return [
    heading(id, worker.level && dotted(`Level ${worker.level}`, activity(plan, worker, now), `now ${plan.clock.time(now)}`)),
    tours.map((row, index) => tour(plan, row, index, worker)),
    tours.length === 0 && h("p", {}, "No job is planned."),
    worker.level && facts(["Shift", next(worker.shifts)], ["Break", next(worker.breaks)], ["Absence", next(worker.absences)]),
    recentChanges(plan, ({ workers }) => workers.includes(id)),
    worker.level && workerForm(scene, worker),
  ];
}

export function teamSheet({ plan }, id) {
  const row = plan.rows.find((each) => each.id === id);
  const messages = recentChanges(plan, ({ team }) => team === id);
  if (!row) return [heading(messages ? `Team ${id}` : "Tour", "It is not in the plan any more."), messages];
  return [
    heading(row.team ? `Team ${row.team}` : row.name, dotted(PHASES[row.phase], headcount(row))),
    row.workers.length > 0 && people(row),
    h("section", { class: "tour" }, itinerary(plan, row, Boolean(plan.live))),
    messages,
  ];
}

export function levelSheet({ plan, now }, level) {
  const workers = [...plan.workers.values()].filter((worker) => worker.level === level);
  const groups = d3.group(workers, (worker) => activity(plan, worker, now));
  return [
    heading(`Level ${level}`, count(workers.length, "worker")),
    ACTIVITIES.filter((name) => groups.has(name)).map((name) =>
      h("section", {}, h("h3", {}, `${name} · ${groups.get(name).length}`), workerChips(groups.get(name).map(({ id }) => id))),
    ),
  ];
}
