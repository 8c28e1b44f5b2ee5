// Says whether the plan on the screen can be trusted, and if not, why.
import { MINUTE } from "./clock.js";
import { byId, h, icon, setText, show } from "./dom.js";
import { capital } from "./words.js";

/** One poll that is lost is not worth a banner. */
const LOST_AFTER = 4_000;
const QUIET_AFTER = 5 * MINUTE;

function trouble(plan, { answer, answeredAt, changedAt, failing }) {
  const silence = performance.now() - answeredAt;
  const quiet = performance.now() - changedAt;
  const made = `This plan is from ${plan.clock.time(plan.start)}.`;
  if (failing && silence > LOST_AFTER) return ["Disconnected", `Ramplan does not answer, and the page keeps trying. ${made}`];
  if (!answer.current) return ["Stale", `Ramplan has lost Kafka, or is catching up with it. ${made}`];
  if (answer.wall > plan.situation?.staleAfter) return ["Stale", `A newer plan is overdue, so planning may have stopped. ${made}`];
  if (!answer.planning) return ["Delayed", `This instance is starting or rebalancing, and plans nothing meanwhile. ${made}`];
  if (plan.situation?.clock !== "WALL" && quiet > QUIET_AFTER) {
    return ["Stale", `Events drive this station's clock, and no plan has come for over 5 minutes. ${made}`];
  }
  return [];
}

const banner = (title, text) => h("p", { class: "banner" }, icon("risk"), " ", h("b", {}, `${title}. `), text);

export function showHealth(plan, contact) {
  const [state, why] = trouble(plan, contact);
  const closure = plan.situation?.closure;
  setText(byId("health"), state ?? "Live");
  byId("health").classList.toggle("live", !state);
  document.body.classList.toggle("outdated", Boolean(state));
  show(byId("banners"), state && banner(state, why), closure && banner(capital(closure), "Work rests, and no tour leaves."));
}
