// What needs a person: the tasks at risk, soonest due first, and then the other alerts.
import { linkTo } from "./address.js";
import { byId, facts, h, icon, show } from "./dom.js";
import { capital, count, dotted, outlook, place, verb } from "./words.js";

/** An alert opens with the figures of the plan that raised it. The card has the latest ones. */
const causeOf = (alert) => capital(alert.message.replace(/^.*?(on time\)|cannot be served): /s, ""));

const asOf = ({ clock }, alert) => [" ", h("small", { class: "as-of" }, `as of ${clock.time(alert.at)}`)];

export function riskFacts(plan, task) {
  const { clock } = plan;
  const { alert, job } = task;
  const searching = plan.live && h("span", { class: "soft" }, "Being searched for…");
  return facts(
    ["Due", dotted(clock.time(task.due), job && `expected ${clock.time(job.finish)}`)],
    ["Cause", alert && causeOf(alert)],
    ["Remedy", alert?.remedy ? [capital(alert.remedy), plan.live && asOf(plan, alert)] : searching],
  );
}

const riskCard = (plan, task) =>
  h(
    "a",
    { class: "card risk-card", href: linkTo({ task: task.id }) },
    h(
      "h3",
      {},
      task.name,
      h("span", { class: "soft" }, dotted(verb(task), task.stand ?? place(task))),
      h("span", { class: "bad" }, outlook(task)),
    ),
    riskFacts(plan, task),
  );

export function notice(plan, alert) {
  const { subject, message } = alert;
  const about = plan.tasks.has(subject) ? { task: subject } : plan.rows.some(({ team }) => team === subject) && { team: subject };
  return h(about ? "a" : "p", { class: "card notice", href: about && linkTo(about) }, icon("note"), h("span", {}, message, plan.live && asOf(plan, alert)));
}

export function showRisks(plan) {
  const { risks, notices } = plan;
  show(
    byId("risk-count"),
    risks.length ? icon("risk", "bad") : icon("done", "good"),
    risks.length ? `${count(risks.length, "task")} at risk` : "No task at risk",
  );
  show(
    byId("risks"),
    risks.map((task) => h("li", {}, riskCard(plan, task))),
    notices.map((alert) => h("li", {}, notice(plan, alert))),
  );
}
