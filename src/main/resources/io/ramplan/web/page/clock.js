// Times as the station reads them, whatever the browser's zone. An instance's times are steps.

export const MINUTE = 60_000;

export function clockOf(offsets) {
  if (offsets.length === 0) {
    return { steps: true, unit: 1, offsetAt: () => 0, tick: String, time: (step) => `step ${step}` };
  }
  const offsetAt = (time) => 1000 * (offsets.findLast(({ from }) => from <= time) ?? offsets[0]).seconds;
  const local = (time) => new Date(time + offsetAt(time)).toISOString();
  const time = (instant) => local(instant).slice(11, 16);
  return { steps: false, unit: MINUTE, offsetAt, tick: time, time, date: (instant) => local(instant).slice(0, 10) };
}
