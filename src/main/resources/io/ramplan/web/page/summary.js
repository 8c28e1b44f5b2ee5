// The figures above the timeline: the workers, the solve and the travel model.
import { byId, h, icon, show } from "./dom.js";
import { levelTile } from "./staffing.js";
import { capital, dotted, percent } from "./words.js";

const tile = (title, figure, caption) =>
  h("div", { class: "card tile" }, h("h3", {}, title), h("p", { class: "figure" }, figure), h("p", { class: "caption" }, caption));

/** Rounded up, so that a plan never looks nearer to its bound than it is. */
const gapWords = (gap) => (gap === undefined ? "No bound" : `Gap ${Math.ceil(1000 * gap - 1e-6) / 10 + 0}%`);

function solveTile({ quality, live }) {
  const title = live ? `Plan ${live.version}` : "Plan";
  if (live?.solverFailure) return tile(title, [icon("risk", "bad"), "Repaired"], "The solver failed");
  const sound = ["optimal", "feasible"].includes(quality.status);
  return tile(
    title,
    [sound ? icon("done", "good") : icon("risk", "bad"), capital(quality.status.replace("-", " "))],
    dotted(gapWords(quality.gap), `${quality.seconds.toFixed(2)} s`),
  );
}

function travelTile({ travelCoverage, travelModelOff }) {
  if (travelCoverage === undefined) return tile("Travel model", "Unchecked", "Too few recent drives");
  return tile(
    "Travel model",
    travelModelOff ? [icon("risk", "bad"), "Drifting"] : [icon("done", "good"), "Holds"],
    `${percent(travelCoverage)} within the 90% time`,
  );
}

export function showSummary(scene) {
  const { plan } = scene;
  show(
    byId("summary"),
    plan.staffing.map((level) => levelTile(scene, level)),
    solveTile(plan),
    plan.situation && travelTile(plan.situation),
  );
}
