// What is open lives in the address, so that a link or the back button leads to it.

export const address = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

/** A link within the present station, such as to { worker: "W017" }. */
export function linkTo(subject = {}) {
  const { station } = address();
  return `#${new URLSearchParams(station ? { station, ...subject } : subject)}`;
}
