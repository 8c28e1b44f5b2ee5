// The timeline's span, its ticks, and the line for now.

/** In minutes, or in an instance's steps. The span moves in notches, so that the board holds still. */
const NOTCH = 10;
const BEHIND = 10;
const LEAST_SPAN = 80;
const SLACK = 30;
const PIXELS = { minute: 6.5, step: 13 };
/** A saved plan that would be wider than this opens whole, with the names beside the tours. */
const LONG_PIXELS = 3000;
const TICK_PIXELS = 60;

let span = 0;

function extent({ plan, now }) {
  const { unit, offsetAt } = plan.clock;
  const times = [
    ...plan.rows.flatMap((row) => [row.leave, row.back]),
    ...[...plan.tasks.values()].flatMap((task) => [task.earliestStart, task.due, task.job?.finishLate]),
  ];
  const notch = (plan.live ? NOTCH : 1) * unit;
  const first = plan.live ? now - BEHIND * unit : (d3.min(times) ?? plan.start) - 2 * unit;
  const from = first - ((first + offsetAt(first)) % notch);
  const last = (d3.max(times) ?? from) + 3 * unit;
  const needed = Math.max(plan.clock.steps ? 20 : LEAST_SPAN * unit, Math.ceil((last - from) / notch) * notch);
  if (needed > span || needed < span - SLACK * unit) span = needed;
  return [from, from + span];
}

function ticks({ clock }, [from, until], pixels) {
  const least = (TICK_PIXELS * (until - from)) / pixels / clock.unit;
  const every = clock.unit * ([1, 2, 5, 10, 15, 30, 60, 120, 240].find((size) => size >= least) ?? 720);
  const offset = clock.offsetAt(from);
  return d3.range(Math.ceil((from + offset + clock.unit) / every) * every - offset, until - clock.unit, every);
}

/** Draws the axis, and returns the scale from a time to a percentage of a row's width. */
export function drawAxis(timeline, scene) {
  const { plan, now } = scene;
  const domain = extent(scene);
  const x = d3.scaleLinear(domain, [0, 100]).clamp(true);
  const left = (time) => `${x(time)}%`;
  const legible = ((domain[1] - domain[0]) / plan.clock.unit) * (plan.clock.steps ? PIXELS.step : PIXELS.minute);
  const isLong = !plan.live && legible > LONG_PIXELS;
  const isWhole = isLong && !timeline.classed("zoomed");
  const least = isWhole ? 0 : legible;
  d3.select("#zoom").property("hidden", !isLong);
  timeline.classed("whole", isWhole);
  timeline.style("--least-width", `${least}px`);

  const axis = timeline.select(".axis .track");
  const grid = timeline.select(".grid");
  const pixels = Math.max(least, axis.node().clientWidth);
  const times = ticks(plan, domain, pixels);
  const clearOfNow = (time) => now === undefined || (Math.abs(x(time) - x(now)) * pixels) / 100 > 62;
  const marks = (parent, tag, name, data, key) =>
    parent.selectAll(`.${name}`).data(data, key).join(tag).attr("class", name);
  const present = now === undefined ? [] : [now];

  marks(axis, "time", "tick", times.filter(clearOfNow), String).style("left", left).text(plan.clock.tick);
  marks(grid, "div", "tick", times, String).style("left", left);
  marks(axis, "time", "now", present).style("left", left).text((time) => `Now ${plan.clock.time(time)}`);
  marks(grid, "div", "past", present).style("width", left);
  marks(grid, "div", "now", present).style("left", left);
  return x;
}
