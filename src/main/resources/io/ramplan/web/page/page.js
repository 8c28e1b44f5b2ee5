// Draws a scene: a plan, the station's time if it has one, and what has just changed.
import { showChanges } from "./changes.js";
import { byId, setText } from "./dom.js";
import { listenToKeys } from "./keys.js";
import { showRisks } from "./risks.js";
import { listenToSearch, searchFor, showFound } from "./search.js";
import { listenToSheet, showSheet } from "./sheet.js";
import { showSummary } from "./summary.js";
import { showTimeline } from "./timeline.js";

export function draw(scene) {
  const { plan, now } = scene;
  const search = searchFor(byId("query").value);
  byId("waiting").hidden = true;
  ["board", "find"].forEach((id) => (byId(id).hidden = false));
  document.body.classList.toggle("steps", plan.clock.steps);
  document.title = `${plan.risks.length ? `${plan.risks.length} at risk · ` : ""}${plan.title} · Ramplan`;
  setText(byId("title"), plan.title);
  setText(byId("now"), now === undefined ? "" : plan.clock.time(now));
  setText(byId("zone"), plan.clock.steps ? "Times are steps" : `${plan.clock.date(now ?? plan.rows[0]?.leave ?? plan.start)} · ${plan.zone}`);
  showFound(plan, search);
  showRisks(plan);
  showChanges(scene, search);
  showSummary(scene);
  showTimeline(scene, search);
  showSheet(scene);
}

export function listen(redraw) {
  listenToSearch(redraw);
  listenToKeys();
  listenToSheet();
  byId("zoom").addEventListener("click", () => {
    setText(byId("zoom"), byId("timeline").classList.toggle("zoomed") ? "Whole plan" : "Zoom in");
    redraw();
  });
  addEventListener("hashchange", redraw);
  addEventListener("resize", redraw);
}
