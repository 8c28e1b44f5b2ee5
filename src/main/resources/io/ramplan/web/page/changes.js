// The messages to teams, newest first, each with its reason.
import { linkTo } from "./address.js";
import { byId, classes, h, show } from "./dom.js";

const MOST = 60;

export const KINDS = { ASSIGNED: "New", CHANGED: "Changed", CANCELLED: "Cancelled" };

export const changeItem = (plan, change, fresh) =>
  h(
    "li",
    { class: classes(fresh && "fresh") },
    h(
      "header",
      {},
      h("a", { href: linkTo({ team: change.team }), tabindex: -1 }, h("b", {}, change.team)),
      h("span", { class: classes("tag", fresh && "news") }, KINDS[change.kind]),
      h("time", {}, plan.clock.time(change.at)),
    ),
    h("p", {}, change.reason),
  );

/** The last few messages that concern one task, team or worker. */
export function recentChanges(plan, concerns) {
  const changes = plan.changes.filter(concerns).slice(0, 3);
  return (
    changes.length > 0 &&
    h("section", {}, h("h3", {}, "Latest messages"), h("ol", { class: "changes" }, changes.map((each) => changeItem(plan, each))))
  );
}

export function showChanges({ plan, news }, search) {
  byId("history").hidden = !plan.live;
  const changes = plan.changes.filter(({ team, reason, workers }) => search.hit(team, reason, ...workers)).slice(0, MOST);
  show(
    byId("changes"),
    changes.map((change) => changeItem(plan, change, news.changes.has(change) && change.kind !== "ASSIGNED")),
    changes.length === 0 && h("li", { class: "soft" }, search.active ? "No message matches." : "Nothing yet."),
  );
}
