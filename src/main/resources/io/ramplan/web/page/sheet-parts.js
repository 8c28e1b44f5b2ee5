// What the sheets are built from.
import { linkTo } from "./address.js";
import { classes, h, icon } from "./dom.js";
import { PHASES, capital, headcount, outlook, verb } from "./words.js";

export const heading = (title, subtitle) =>
  h("header", {}, h("h2", { id: "sheet-title" }, title), h("p", { class: "soft" }, subtitle));

export const workerChips = (ids) =>
  h("div", { class: "chips" }, ids.map((id) => h("a", { class: "chip", href: linkTo({ worker: id }) }, id)));

export const people = (row) => (row.workers.length ? workerChips(row.workers) : headcount(row));

const errand = ({ clock }, time, words) => h("p", { class: "errand" }, h("time", {}, clock.tick(time)), words);

const jobCard = ({ clock }, task, isNext) =>
  h(
    "a",
    { class: classes("card errand", isNext && "next"), href: linkTo({ task: task.id }) },
    h("time", {}, clock.tick(task.job.start)),
    h(
      "span",
      {},
      h("b", {}, verb(task) && `${capital(verb(task))} `, task.name),
      h(
        "span",
        { class: task.atRisk ? "bad" : "soft" },
        task.atRisk && [icon("risk"), " "],
        `Due ${clock.time(task.due)}, ${outlook(task)}`,
        task.untold && task.row.team && ". May still change",
      ),
    ),
    task.direction && h("span", { class: "stand" }, "Stand", h("b", {}, task.stand ?? "?")),
  );

/** A tour as the list of what its people have still to do. */
export function itinerary(plan, row, isFirst) {
  const ahead = row.tasks.filter(({ job }) => job.state !== "DONE");
  const hasLeft = ["OUT", "RETURNING"].includes(row.phase);
  return [
    errand(plan, row.leave, hasLeft ? "Left the depot" : "Leave the depot"),
    ahead.map((task, index) => jobCard(plan, task, isFirst && index === 0)),
    errand(plan, row.back, "Back at the depot"),
  ];
}

export const phaseTag = (row) => row.phase && h("span", { class: "tag" }, PHASES[row.phase]);
