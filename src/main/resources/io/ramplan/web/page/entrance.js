// What stands in for the board while there is none: the lock, or the reason for the wait.
import { address } from "./address.js";
import { byId, h, setText, show } from "./dom.js";
import { token } from "./server.js";

function clear(locked) {
  ["board", "find", "found", "csv"].forEach((id) => (byId(id).hidden = true));
  ["title", "now", "zone", "health", "banners"].forEach((id) => setText(byId(id), ""));
  byId("sheet").close();
  byId("waiting").hidden = locked;
  byId("unlock").hidden = !locked;
  document.title = "Ramplan";
}

function reason({ answer, failing }) {
  const { station } = address();
  if (failing?.status === 403) return ["No entry", failing.message];
  if (failing) return ["Disconnected", "Ramplan does not answer, and the page keeps trying."];
  if (!answer?.current) return ["Starting", "Ramplan is connecting to Kafka. The board opens by itself."];
  if (station && answer.stations.length) return [`${station} has no plan`, "Choose another station above."];
  return ["No station has a plan yet", "Send a set-up, a roster and flights with “ramplan publish”."];
}

export function showEntrance(contact) {
  const locked = contact.failing?.status === 401;
  const wasLocked = !byId("unlock").hidden;
  clear(locked);
  if (locked && !wasLocked) byId("unlock").elements.token.focus();
  const [title, text] = reason(contact);
  show(byId("waiting"), h("h2", {}, title), h("p", { class: "soft" }, text));
}

export function refuseToken() {
  setText(byId("wrong-token"), "That is not this board's token.");
  token.forget();
}

export function showStations(codes, chosen) {
  const menu = byId("stations");
  const isKnown = codes.includes(chosen);
  menu.hidden = codes.length === (isKnown ? 1 : 0);
  byId("title").hidden = !menu.hidden;
  show(menu, !isKnown && h("option", { value: "" }, "Station"), codes.map((code) => h("option", {}, code)));
  if (menu.value !== (isKnown ? chosen : "")) menu.value = isKnown ? chosen : "";
}

export function listenToEntrance(refresh) {
  byId("unlock").addEventListener("submit", (event) => {
    event.preventDefault();
    token.set(event.target.elements.token.value.trim());
    event.target.reset();
    setText(byId("wrong-token"), "");
    refresh();
  });
  byId("lock").addEventListener("click", () => {
    token.forget();
    location.reload();
  });
  byId("stations").addEventListener("change", (event) => {
    location.hash = new URLSearchParams({ station: event.target.value });
  });
}
