// Sends a dispatcher's action, and follows it until a plan has taken it in.
import { byId, h, setText } from "./dom.js";
import { readForm } from "./forms.js";
import { Refusal, csv, send } from "./server.js";
import { closeSheet } from "./sheet.js";

const SHOWN_FOR = 8_000;
const PATIENCE = 20_000;

let pending;
let timer;

function say(text, lasting = SHOWN_FOR, then = () => byId("toast").classList.remove("shown")) {
  setText(byId("toast"), text);
  byId("toast").classList.add("shown");
  clearTimeout(timer);
  timer = setTimeout(then, lasting);
}

const explain = (error, unanswered) => (error instanceof Refusal ? error.message : unanswered);

async function submit(form, scene) {
  const { action, words, mayLeavePlan } = readForm(form, scene);
  const station = scene.plan.title;
  if (form.ariaBusy) return;
  if (mayLeavePlan && !confirm(`${words}. It may then leave the plan, and cannot be changed here until it is back. Send it?`)) return;
  form.ariaBusy = "true";
  setText(byId("sheet-fault"), "");
  try {
    const { at } = await send(station, action);
    pending = { ...action, station, words, at };
    form.remove();
    closeSheet();
    say(`Sent: ${words}. Waiting for the new plan…`, PATIENCE, () => say(`Sent: ${words}. It is not in a plan yet.`));
  } catch (error) {
    setText(byId("sheet-fault"), explain(error, "Ramplan did not answer, so this may not have been sent. It is safe to try again."));
  } finally {
    form.ariaBusy = null;
  }
}

export function followAction(plan) {
  if (pending?.station !== plan.title) return;
  const { kind, subject, target, words, at } = pending;
  const known = ["ABSENT", "BACK"].includes(kind) ? plan.workers.get(subject) : plan.tasks.get(subject)?.flight;
  if (known && known.heardAt < at) return;
  pending = undefined;
  if (!known) say(`${words}, and is outside plan ${plan.live.version}.`);
  else if (kind === "PIN" && known.pinnedTo !== target) say(`The pin to ${target} cannot hold. Its alert says why.`);
  else say(`${words}. Plan ${plan.live.version} has taken it in.`);
}

async function download({ title, live }) {
  try {
    const href = URL.createObjectURL(await csv(title));
    h("a", { href, download: `${title}-plan-${live.version}.csv` }).click();
    setTimeout(() => URL.revokeObjectURL(href), PATIENCE);
  } catch (error) {
    say(explain(error, "Ramplan did not answer."));
  }
}

export function listenToActions(scene) {
  byId("sheet-body").addEventListener("submit", (event) => {
    event.preventDefault();
    submit(event.target, scene());
  });
  byId("csv").addEventListener("click", () => download(scene().plan));
}
