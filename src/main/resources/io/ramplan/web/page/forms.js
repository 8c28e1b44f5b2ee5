// The forms for a dispatcher's actions. What each is about travels in its data attributes.
import { MINUTE } from "./clock.js";
import { h, icon } from "./dom.js";
import { covering } from "./plan.js";
import { headcount } from "./words.js";

const USUAL_HORIZON = 60 * MINUTE;

const form = (kind, subject, name, content, button, base) =>
  h(
    "form",
    { class: "action", "data-kind": kind, "data-subject": subject, "data-about": `${kind} ${subject}`, "data-name": name, "data-base": base },
    content,
    h("button", { class: "primary" }, button),
  );

const field = (label, hint, control) =>
  h("label", {}, h("span", {}, h("b", {}, label), " ", h("span", { class: "soft" }, hint)), control);

function delayForm({ clock }, task) {
  const { basis, time, window } = task.flight;
  const base = basis === "WINDOW" ? window.earliestStart : time;
  const minutes = h("input", { name: "minutes", type: "number", value: 15, min: -180, max: 1440, required: true });
  return form("DELAY", task.id, task.name, field("Delay", `in minutes, from ${clock.time(base)}`, minutes), "Delay flight", base);
}

function standForm(task) {
  const stand = h("input", { name: "target", placeholder: task.stand, maxlength: 200, autocomplete: "off", spellcheck: "false", required: true });
  return form("STAND", task.id, task.name, field("New stand", "", stand), "Change stand");
}

function pinForm(plan, task) {
  if (task.flight.pinnedTo) {
    return form("UNPIN", task.id, task.name, h("p", {}, icon("pin"), ` Pinned to ${task.flight.pinnedTo}`), "Lift the pin");
  }
  const teams = plan.rows
    .filter((row) => row.team && row.phase !== "RETURNING")
    .sort((one, other) => one.team.localeCompare(other.team, "en", { numeric: true }));
  const options = teams.map((row) => h("option", { value: row.team, selected: row === task.row }, `${row.team}: ${headcount(row)}`));
  const choice = h("select", { name: "target", required: true }, h("option", { value: "" }, "Choose a team"), options);
  return teams.length > 0 && form("PIN", task.id, task.name, field("Pin to a team", "even at the cost of a delay", choice), "Pin task");
}

export function taskForms(plan, task) {
  const state = task.job?.state ?? "PLANNED";
  if (!task.flight || state === "DONE") return [];
  const isIn = task.flight.basis === "ACTUAL" || (state === "BEGUN" && task.direction === "ARRIVAL");
  return [!isIn && delayForm(plan, task), standForm(task), state === "PLANNED" && pinForm(plan, task)];
}

export function workerForm({ plan, now }, worker) {
  const away = covering(worker.absences, now);
  if (away) {
    return form("BACK", worker.id, worker.id, h("p", {}, `Absent until ${plan.clock.time(away.until)}`), "Mark as back");
  }
  const end = worker.shifts.find(({ until }) => until > now)?.until;
  const choice = h(
    "select",
    { name: "minutes" },
    end && h("option", { value: "shift" }, "Rest of the shift"),
    [15, 30, 60, 120].map((minutes) => h("option", { value: minutes }, `${minutes} minutes`)),
  );
  return form("ABSENT", worker.id, worker.id, field("Absence", "from now", choice), "Mark absent", end);
}

/** The action that a filled-in form stands for, and the same in words. */
export function readForm(element, { plan, now }) {
  const { kind, subject, name } = element.dataset;
  const base = Number(element.dataset.base);
  const { minutes, target } = Object.fromEntries(new FormData(element));
  const time = { DELAY: base + minutes * MINUTE, ABSENT: minutes === "shift" ? base : Math.round(now) + minutes * MINUTE }[kind];
  const when = time && plan.clock.time(time);
  const words = {
    DELAY: `moves to ${when}`,
    STAND: `moves to stand ${target}`,
    PIN: `is pinned to ${target}`,
    UNPIN: "is no longer pinned",
    ABSENT: `is absent until ${when}`,
    BACK: "is back",
  }[kind];
  const mayLeavePlan = kind === "DELAY" && plan.tasks.get(subject)?.earliestStart + minutes * MINUTE > now + USUAL_HORIZON;
  return { action: { kind, subject, time, target }, words: `${name} ${words}`, mayLeavePlan };
}
