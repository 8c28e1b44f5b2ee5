// A row per team, in groups, with those at risk on top.
import { linkTo } from "./address.js";
import { drawAxis } from "./axis.js";
import { KINDS } from "./changes.js";
import { byId, classes, h, keepingFocus, setText, show } from "./dom.js";
import { keepOneTabStop } from "./keys.js";
import { drawMarks } from "./marks.js";
import { PHASES, count, headcount } from "./words.js";

const AT_RISK = "With a task at risk";
const OTHERS = "Within the service level";
const GROUPS = [AT_RISK, ...Object.values(PHASES), OTHERS];

/** Many rows are drawn closer together, except where a finger has to hit them. */
const DENSE_FROM = 14;
const DESK = matchMedia("(min-width: 601px)");

function groupOf({ phase, tasks }) {
  if (tasks.some((task) => task.atRisk)) return AT_RISK;
  const isThrough = phase === "OUT" && tasks.every(({ job }) => job.state === "DONE");
  return isThrough ? PHASES.RETURNING : (PHASES[phase] ?? OTHERS);
}

const withoutTeam = (task) => ({ id: `none ${task.id}`, name: "No team", unassigned: true, workers: [], tasks: [task] });

/** The rows, each group after its heading. */
function lines(rows) {
  const groups = d3.group(rows, groupOf);
  return GROUPS.filter((name) => groups.has(name)).flatMap((name) => [
    { id: `group ${name}`, heading: name, size: groups.get(name).length },
    ...groups.get(name),
  ]);
}

function drawLabel(label, row, change) {
  const isChanged = change?.kind === "CHANGED";
  const people = row.unassigned ? "" : row.workers.join(" ") || headcount(row);
  label.href = linkTo(row.unassigned ? { task: row.tasks[0].id } : { team: row.id });
  label.title = people;
  show(
    label,
    h(
      "span",
      { class: "who" },
      h("b", { class: classes(row.phase === "PLANNED" && "soft") }, row.name),
      change && h("span", { class: classes("tag", isChanged && "news") }, KINDS[change.kind]),
    ),
    h("span", { class: "people" }, people),
  );
}

function drawLine(element, line, x, scene, search) {
  if (line.heading) {
    element.className = classes("group", line.heading === AT_RISK && "bad");
    show(element, h("span", {}, `${line.heading} · ${line.size}`));
    return;
  }
  const change = [...scene.news.changes].find(({ team }) => team === line.team);
  element.className = classes("row", change?.kind === "CHANGED" && "fresh");
  drawLabel(element.firstChild, line, change);
  drawMarks(d3.select(element.lastChild), line, x, scene, (task) => search.crew(line) || search.task(task));
}

const newLine = ({ heading }) =>
  heading ? h("h3") : h("div", {}, h("a", { class: "label", tabindex: -1 }), h("div", { class: "track" }));

export function showTimeline(scene, search) {
  const { plan } = scene;
  const rows = [...plan.unassigned.map(withoutTeam), ...plan.rows].filter(search.row);
  const timeline = d3.select("#timeline").classed("dense", rows.length >= DENSE_FROM && DESK.matches);
  const x = drawAxis(timeline, scene);
  keepingFocus(timeline.node(), () =>
    timeline
      .select(".lines")
      .selectChildren()
      .data(lines(rows), ({ id }) => id)
      .join((enter) => enter.append(newLine))
      .each(function (line) {
        drawLine(this, line, x, scene, search);
      }),
  );
  keepOneTabStop();

  const teams = count(plan.rows.length, plan.clock.steps ? "tour" : "team");
  const matching = search.active ? `${plan.rows.filter(search.row).length} of ` : "";
  setText(byId("team-count"), `${matching}${teams}, ${count(plan.tasks.size, "task")}`);
  setText(byId("served"), plan.live ? `${plan.live.served} served, ${plan.live.late} late` : "");
  setText(byId("trigger"), plan.live ? `Planned at ${plan.clock.time(plan.start)}: ${plan.live.trigger}` : "");
}
