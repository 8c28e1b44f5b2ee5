// Opens the sheet that the address names, and keeps it up to date.
import { address, linkTo } from "./address.js";
import { byId, setText, show } from "./dom.js";
import { levelSheet, teamSheet, workerSheet } from "./people-sheets.js";
import { taskSheet } from "./task-sheet.js";

const SHEETS = { task: taskSheet, worker: workerSheet, team: teamSheet, level: levelSheet };

const dialog = byId("sheet");

export function closeSheet() {
  history.replaceState(null, "", linkTo());
  dialog.close();
}

/** On a phone the sheet hides the page's own banners, so it repeats them. */
export function showSheet(scene) {
  const [kind, id] = Object.entries(address()).find(([key]) => Object.hasOwn(SHEETS, key)) ?? [];
  if (!kind) {
    dialog.close();
    return;
  }
  const [header, ...rest] = SHEETS[kind](scene, id);
  show(byId("sheet-body"), header, [...byId("banners").children].map((banner) => banner.cloneNode(true)), rest);
  if (!dialog.open) dialog.showModal();
}

export function listenToSheet() {
  byId("close").addEventListener("click", closeSheet);
  dialog.addEventListener("cancel", closeSheet);
  dialog.addEventListener("pointerdown", (event) => {
    if (event.target === dialog && event.clientX < dialog.getBoundingClientRect().left) closeSheet();
  });
  addEventListener("hashchange", () => {
    setText(byId("sheet-fault"), "");
    if (dialog.open) byId("close").focus();
  });
}
