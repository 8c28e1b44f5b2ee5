// One task: how it stands, who does it, and what a dispatcher can do about it.
import { linkTo } from "./address.js";
import { recentChanges } from "./changes.js";
import { facts, h, icon } from "./dom.js";
import { taskForms } from "./forms.js";
import { notice, riskFacts } from "./risks.js";
import { heading, people, phaseTag } from "./sheet-parts.js";
import { capital, dotted, outlook, percent, place, verb } from "./words.js";

function flightTime({ clock }, { flight, direction }) {
  const event = direction === "ARRIVAL" ? "In-block" : "Off-block";
  if (flight?.time === undefined) return [event];
  const { scheduled } = flight.leg;
  const differs = scheduled !== undefined && scheduled !== flight.time;
  return [event, `${clock.time(flight.time)}${differs ? `, scheduled ${clock.time(scheduled)}` : ""}`];
}

function taskFacts(plan, task) {
  const { time } = plan.clock;
  const { job, row } = task;
  const aim = plan.situation && job?.state === "PLANNED" ? `, aim ${percent(plan.situation.serviceLevel)}` : "";
  return facts(
    flightTime(plan, task),
    ["Window", `${time(task.earliestStart)} to ${time(task.due)}`],
    ["Work", job && `${time(job.start)} to ${time(job.finish)}`],
    ["Finish", job && job.finishLate > job.finishEarly && `${time(job.finishEarly)} to ${time(job.finishLate)}, 8 times in 10`],
    ["Outlook", capital(outlook(task)) + aim],
    ["Team", row && [h("a", { class: "chip", href: linkTo({ team: row.id }) }, row.name), " ", phaseTag(row)]],
    ["Workers", row && people(row)],
  );
}

export function taskSheet({ plan }, id) {
  const task = plan.tasks.get(id);
  if (!task) return [heading(id, "This task is not in the plan: it is over, cancelled or further ahead.")];
  const route = task.flight && `${task.direction === "ARRIVAL" ? "from" : "to"} ${task.flight.leg.otherAirport}`;
  return [
    heading(task.name, capital(dotted(verb(task), route, place(task)))),
    task.atRisk && h("div", { class: "risk-card" }, h("h3", { class: "bad" }, icon("risk"), "At risk"), riskFacts(plan, task)),
    plan.notices.filter(({ subject }) => subject === id).map((alert) => notice(plan, alert)),
    taskFacts(plan, task),
    taskForms(plan, task),
    recentChanges(plan, ({ tasks }) => tasks.includes(id)),
  ];
}
