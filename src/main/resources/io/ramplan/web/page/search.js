// Finds flights, stands, teams and workers, however the spaces and capitals are typed.
import { linkTo } from "./address.js";
import { byId, h, icon, show } from "./dom.js";
import { verb } from "./words.js";

const MOST = 8;

const fold = (text) => text.normalize("NFKD").replace(/[\s\p{M}]/gu, "").toLowerCase();

export function searchFor(query) {
  const wanted = fold(query);
  const hit = (...texts) => texts.some((text) => text && fold(text).includes(wanted));
  const task = ({ name, stand }) => hit(name, stand);
  const crew = ({ team, workers }) => hit(team, ...workers);
  return {
    active: wanted !== "",
    rank: (text) => (fold(text) === wanted ? 0 : 1),
    hit,
    task,
    crew,
    row: (row) => crew(row) || row.tasks.some(task),
  };
}

export function showFound(plan, search) {
  const panel = byId("found");
  panel.hidden = !search.active;
  if (!search.active) return;
  const found = [
    ...[...plan.tasks.values()].filter(search.task).map(taskResult),
    ...[...plan.workers.keys()].filter((id) => search.hit(id)).map(workerResult),
  ].sort((one, other) => search.rank(one.name) - search.rank(other.name));
  show(
    panel,
    found.slice(0, MOST).map(({ name, subject, symbol, note }) =>
      h("a", { class: "chip", href: linkTo(subject) }, symbol && icon(symbol), name, h("span", { class: "soft" }, note)),
    ),
    found.length > MOST && h("span", { class: "soft" }, `and ${found.length - MOST} more`),
    found.length === 0 && !plan.rows.some(search.row) && h("span", { class: "soft" }, "Nothing in this plan matches."),
  );
}

const taskResult = (task) => ({ name: task.name, subject: { task: task.id }, symbol: verb(task), note: task.stand });

const workerResult = (id) => ({ name: id, subject: { worker: id }, symbol: "worker", note: "next jobs" });

/** "/" goes to the box, and Enter opens the first result. A search left behind would hide teams. */
export function listenToSearch(redraw) {
  const box = byId("query");
  box.addEventListener("input", redraw);
  byId("found").addEventListener("click", (event) => {
    if (event.target.closest("a")) box.value = "";
  });
  byId("find").addEventListener("submit", (event) => {
    event.preventDefault();
    document.querySelector("#found:not([hidden]) a")?.click();
  });
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && !event.target.matches("input, select")) {
      event.preventDefault();
      box.focus();
      box.select();
    }
  });
}
