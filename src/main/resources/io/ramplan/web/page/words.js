// The phrases that several panels share.

export const count = (number, noun) => `${number} ${noun}${number === 1 ? "" : "s"}`;

export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Rounded down, so that 100% is never claimed for less. */
export const percent = (share) => `${Math.floor(100 * share + 1e-7)}%`;

export const verb = (task) => ({ ARRIVAL: "unload", DEPARTURE: "load" })[task.direction];

export const place = (task) => task.direction && (task.stand ? `stand ${task.stand}` : "no stand yet");

export const dotted = (...parts) => parts.filter(Boolean).join(" · ");

export const headcount = (row) =>
  Object.entries(row.headcount)
    .map(([level, workers]) => `${workers} × level ${level}`)
    .join(", ");

export const PHASES = { OUT: "Out", ANNOUNCED: "Told, at the depot", PLANNED: "Not yet told", RETURNING: "On the way back" };

/** How a task stands, in a few words. */
export function outlook({ job }) {
  if (!job) return "no team";
  if (job.state === "DONE") return job.atRisk ? "done, late" : "done";
  if (job.state === "BEGUN") return job.atRisk ? "under way, late" : "under way";
  return `${percent(job.onTime)} on time`;
}
