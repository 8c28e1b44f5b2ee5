// One row's marks: drives, waits and work, and under each task its window and the spread of its finish.
import { linkTo } from "./address.js";
import { classes, h, icon, show } from "./dom.js";
import { dotted, outlook, place, verb } from "./words.js";

function description({ clock }, task) {
  const { job, flight } = task;
  return dotted(
    task.atRisk && "At risk",
    [verb(task), task.name].filter(Boolean).join(" "),
    place(task),
    job && `${clock.time(job.start)} to ${clock.time(job.finish)}`,
    `due ${clock.time(task.due)}`,
    outlook(task),
    task.untold && "not yet told",
    flight?.pinnedTo && "pinned",
  );
}

function caption(task) {
  const { job } = task;
  const symbol = task.atRisk ? "risk" : { PLANNED: verb(task), BEGUN: "begun", DONE: "done" }[job.state];
  return [
    symbol && icon(symbol, !task.atRisk && "minor"),
    task.flight?.pinnedTo && icon("pin"),
    h("b", {}, task.name),
    h("span", { class: "aside" }, task.stand),
  ];
}

function taskMarks(task, index, { news }, isSought) {
  const { id, job } = task;
  const below = classes(index % 2 === 1 && "lower", task.atRisk && "risk");
  const look = classes(
    job ? job.state.toLowerCase() : "unassigned",
    task.untold && "untold",
    task.atRisk && "risk",
    news.tasks.has(id) && "fresh",
    !isSought(task) && "passed-over",
  );
  const marks = [{ kind: "work", id, task, look, from: job?.start ?? task.earliestStart, until: job?.finish ?? task.due }];
  if (job && job.state !== "DONE") {
    marks.push({ kind: "window", id, look: below, from: task.earliestStart, until: task.due });
  }
  if (job?.state === "PLANNED") {
    marks.push({ kind: "spread", id, look: below, from: job.finishEarly, until: job.finishLate });
  }
  return marks;
}

function travelMarks({ leave, back, tasks }) {
  const free = [leave, ...tasks.map(({ job }) => job.finish)];
  return [
    ...tasks.flatMap(({ id, job }, index) => [
      { kind: "drive", id, from: free[index], until: job.arrival },
      { kind: "wait", id, from: job.arrival, until: job.start },
    ]),
    { kind: "drive", id: "", from: free.at(-1), until: back },
  ].filter(({ from, until }) => until > from);
}

/** Stands beside the tour, on the side that has room, while its tasks are too narrow to hold names. */
function namesMark({ tasks, leave = tasks[0].earliestStart, back = tasks[0].due }, x) {
  const [first, last] = x.domain();
  const text = tasks.map(({ name, stand }) => (stand ? `${name} at ${stand}` : name)).join(", ");
  const side = leave - first > last - back ? { look: "before", from: first, until: leave } : { from: back, until: last };
  return { kind: "names", id: "", text, ...side };
}

export function drawMarks(track, row, x, scene, isSought) {
  const marks = [
    ...(row.unassigned ? [] : travelMarks(row)),
    ...row.tasks.flatMap((task, index) => taskMarks(task, index, scene, isSought)),
    ...(scene.plan.live ? [] : [namesMark(row, x)]),
  ].filter(({ until, task }) => x(until) > 0 || task?.atRisk);
  track
    .selectChildren()
    .data(marks, ({ kind, id }) => `${kind} ${id}`)
    .join((enter) => enter.append(({ task, text }) => (task ? h("a", { tabindex: -1 }) : h("i", {}, text))))
    .attr("class", ({ kind, look }) => classes(kind, look))
    .style("left", ({ from }) => `${x(from)}%`)
    .style("width", ({ from, until }) => `${Math.max(0, x(until) - x(from))}%`)
    .filter(({ task }) => task)
    .each(function ({ task }) {
      this.href = linkTo({ task: task.id });
      this.title = description(scene.plan, task);
      this.setAttribute("aria-label", this.title);
      show(this, caption(task));
    });
}
