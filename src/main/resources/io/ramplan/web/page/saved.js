// The page as a file: it draws the plan that it holds.
import { byId } from "./dom.js";
import { draw, listen } from "./page.js";
import { readPlan } from "./plan.js";

const scene = {
  plan: readPlan(JSON.parse(byId("view").textContent)),
  news: { changes: new Set(), tasks: new Set() },
};

listen(() => draw(scene));
draw(scene);
