// The live board: it asks the server for news every second, and draws what it has.
import { followAction, listenToActions } from "./actions.js";
import { address } from "./address.js";
import { byId } from "./dom.js";
import { listenToEntrance, refuseToken, showEntrance, showStations } from "./entrance.js";
import { showHealth } from "./health.js";
import { News } from "./news.js";
import { draw, listen } from "./page.js";
import { readPlan } from "./plan.js";
import { poll, token } from "./server.js";

const POLL_EVERY = 1_000;

const news = new News();
const contact = {};
let plan;
let round = 0;
let timer;

/** The browser's own clock is never asked. Where events drive the station's, it is the plan's time. */
function scene() {
  const now = plan.situation?.clock === "WALL" ? Math.max(plan.start, contact.answer.wall) : plan.start;
  return { plan, now, news: news.at(plan, now) };
}

function redraw() {
  showStations(contact.answer?.stations ?? [], address().station);
  byId("lock").hidden = !token.get();
  if (!plan || plan.title !== address().station) {
    showEntrance(contact);
    return;
  }
  byId("unlock").hidden = true;
  byId("csv").hidden = false;
  showHealth(plan, contact);
  draw(scene());
  followAction(plan);
}

function forgetPlan() {
  plan = undefined;
  contact.digest = undefined;
}

function accept(answer) {
  Object.assign(contact, { answer, answeredAt: performance.now(), failing: undefined });
  if (answer.view) {
    const next = readPlan(answer.view);
    news.compare(plan, next);
    plan = next;
    Object.assign(contact, { digest: answer.digest, changedAt: performance.now() });
    history.replaceState(null, "", `#${new URLSearchParams({ station: plan.title, ...address() })}`);
  } else if (answer.current && !answer.digest) {
    forgetPlan();
  }
}

function fail(error) {
  contact.failing = error;
  if (error.status === 401 && token.get()) refuseToken();
  if (error.status === 401 || error.status === 403) {
    forgetPlan();
    contact.answer = undefined;
  }
}

async function refresh() {
  const mine = ++round;
  clearTimeout(timer);
  const { station } = address();
  const outcome = await poll(station, station && contact.digest).then(
    (answer) => () => accept(answer),
    (error) => () => fail(error),
  );
  if (mine !== round) return;
  timer = setTimeout(refresh, POLL_EVERY);
  outcome();
  redraw();
}

listen(redraw);
listenToActions(scene);
listenToEntrance(refresh);
addEventListener("hashchange", refresh);
document.addEventListener("visibilitychange", refresh);
refresh();
