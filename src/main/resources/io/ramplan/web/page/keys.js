// The timeline is one stop for Tab, and the arrow keys move within it.
import { byId } from "./dom.js";

const links = (parent) => [...parent.querySelectorAll("a")];

const start = (link) => link.getBoundingClientRect().left;

export function keepOneTabStop() {
  const all = links(byId("timeline"));
  const stop = all.find((link) => link === document.activeElement) ?? all.find((link) => link.tabIndex === 0) ?? all[0];
  all.forEach((link) => (link.tabIndex = link === stop ? 0 : -1));
}

function neighbour(link, key) {
  const row = link.closest(".row");
  const rows = [...row.parentNode.querySelectorAll(".row")];
  const along = (steps) => links(row)[links(row).indexOf(link) + steps];
  const nearestIn = (other) => {
    const [label, ...tasks] = other ? links(other) : [];
    return (link.matches(".work") && d3.least(tasks, (task) => Math.abs(start(task) - start(link)))) || label;
  };
  return {
    ArrowLeft: () => along(-1),
    ArrowRight: () => along(1),
    ArrowUp: () => nearestIn(rows[rows.indexOf(row) - 1]),
    ArrowDown: () => nearestIn(rows[rows.indexOf(row) + 1]),
    Home: () => nearestIn(rows[0]),
    End: () => nearestIn(rows.at(-1)),
  }[key]?.();
}

export function listenToKeys() {
  byId("timeline").addEventListener("keydown", (event) => {
    const next = event.target.matches("a") && !event.altKey && !event.metaKey && neighbour(event.target, event.key);
    if (next) {
      event.preventDefault();
      next.focus();
      keepOneTabStop();
    }
  });
}
