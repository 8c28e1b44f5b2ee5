// Remembers what has just changed, so that it stays marked for long enough to be noticed.
import { MINUTE } from "./clock.js";

/** A mark lasts this long on the station's clock, and on a fast clock at least this long in real time. */
const STATION_TIME = 2 * MINUTE;
const REAL_TIME = 10_000;

const keyOf = ({ team, revision }) => `${team}/${revision}`;

const differ = (before, after) =>
  before.stand !== after.stand ||
  before.due !== after.due ||
  before.flight?.pinnedTo !== after.flight?.pinnedTo ||
  (before.row?.team !== undefined && before.row.team !== after.row?.team);

export class News {
  #seen = new Map();
  #moved = new Map();

  compare(before, after) {
    const sameStation = before?.title === after.title;
    const real = sameStation ? performance.now() : -Infinity;
    const seen = sameStation ? this.#seen : new Map();
    this.#seen = new Map(after.changes.map((change) => [keyOf(change), seen.get(keyOf(change)) ?? real]));
    this.#moved = new Map([...this.#moved].filter(([id]) => sameStation && after.tasks.has(id)));
    for (const task of sameStation ? after.tasks.values() : []) {
      const old = before.tasks.get(task.id);
      if (old && differ(old, task)) this.#moved.set(task.id, { at: after.start, real });
    }
  }

  /** The fresh messages, and the ids of the tasks that have just moved. */
  at(plan, now) {
    const isFresh = (at, real) => now - at < STATION_TIME || performance.now() - real < REAL_TIME;
    return {
      changes: new Set(plan.changes.filter((change) => isFresh(change.at, this.#seen.get(keyOf(change))))),
      tasks: new Set([...this.#moved].filter(([, { at, real }]) => isFresh(at, real)).map(([id]) => id)),
    };
  }
}
