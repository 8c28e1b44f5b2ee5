// The calls to the server. Their routes are internal, and may change in any release.

const TOKEN = "ramplan-token";
const PATIENCE = { GET: 8_000, POST: 30_000 };

/** An answer that says no. Any other error means that there was no answer. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

export const token = {
  get: () => localStorage.getItem(TOKEN),
  set: (value) => localStorage.setItem(TOKEN, value),
  forget: () => localStorage.removeItem(TOKEN),
};

async function call(method, route, query, body) {
  const response = await fetch(`internal/${route}?${new URLSearchParams(query)}`, {
    method,
    body: body && JSON.stringify(body),
    headers: {
      ...(body && { "Content-Type": "application/json" }),
      ...(token.get() && { Authorization: `Bearer ${token.get()}` }),
    },
    signal: AbortSignal.timeout(PATIENCE[method]),
  });
  if (!response.ok) throw new Refusal(response.status, (await response.text()).trim().slice(0, 400));
  return response;
}

export const poll = async (station = "", have = "") => (await call("GET", "board", { station, have })).json();

export const send = async (station, action) => (await call("POST", "actions", { station }, action)).json();

export const csv = async (station) => (await call("GET", "plan.csv", { station })).blob();
