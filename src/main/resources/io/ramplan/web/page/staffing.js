// A tile per level: workers in use against those on shift, and how that goes on.
import { linkTo } from "./address.js";
import { MINUTE } from "./clock.js";
import { h, svg } from "./dom.js";

const AHEAD = 60 * MINUTE;

function curve(counts, from, until) {
  const x = d3.scaleLinear([from, until], [0, 100]).clamp(true);
  const y = d3.scaleLinear([0, Math.max(1, ...counts.flatMap(({ inUse, onShift }) => [inUse, onShift]))], [24, 0]);
  const points = [...counts, { ...counts.at(-1), from: until }];
  const along = (count) => Math.round(x(count.from));
  const inUse = d3.area(along, y(0), (count) => y(count.inUse)).curve(d3.curveStepAfter);
  const onShift = d3.line(along, (count) => y(count.onShift)).curve(d3.curveStepAfter);
  return svg(
    "svg",
    { class: "curve", viewBox: "0 0 100 24", preserveAspectRatio: "none", "aria-hidden": "true" },
    svg("path", { class: "in-use", d: inUse(points) }),
    svg("path", { class: "on-shift", d: onShift(points) }),
  );
}

/** Live, it leads with now and looks an hour ahead. Saved, it leads with the whole plan's peak. */
export function levelTile({ plan, now }, { level, counts }) {
  const from = now ?? plan.start;
  const until = plan.live ? from + AHEAD : Math.max(from + 1, ...plan.rows.map((row) => row.back));
  const first = Math.max(0, counts.findLastIndex((count) => count.from <= from));
  const ahead = counts.slice(first).filter((count, index) => index === 0 || count.from < until);
  const peak = d3.greatest(ahead, (count) => count.inUse);
  const shown = plan.live ? ahead[0] : peak;
  const when = peak.from <= from && plan.live ? "now" : `at ${plan.clock.time(peak.from)}`;
  return h(
    plan.live ? "a" : "div",
    { class: "card tile level", href: plan.live && linkTo({ level }) },
    h("h3", {}, `Level ${level} in use`),
    h("p", { class: "figure" }, shown.inUse, h("small", {}, ` of ${shown.onShift}`)),
    curve(ahead, from, until),
    h("p", { class: "caption" }, plan.live ? `Peak ${peak.inUse} ${when}` : `The peak, ${when}`),
  );
}
