// What is on screen lives in the address, so that a reload or a bookmark comes back to it.

export function readAddress() {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const number = (name, pattern = /^\d+$/) =>
    pattern.test(parameters.get(name)) ? +parameters.get(name) : null;
  return {
    home: parameters.has("home"),
    runs: parameters.getAll("run").slice(0, 2),
    round: number("round"),
    phase: number("phase"),
    speed: number("speed", /^[\d.]+$/),
    playing: parameters.has("playing") && parameters.get("playing") !== "false",
    supplier: parameters.get("supplier"),
    line: parameters.get("line"),
    feedstock: parameters.get("feedstock"),
    agent: parameters.get("agent"),
    harvest: parameters.get("harvest"),
    buyers: parameters.get("buyers"),
  };
}

export function addressOf({ runs, ...rest }) {
  const parameters = new URLSearchParams(runs.map((id) => ["run", id]));
  for (const [name, value] of Object.entries(rest)) {
    if (value != null && value !== false) parameters.set(name, value);
  }
  return `#${parameters}`;
}

/** In a notebook's frame, a bare "#…" would be taken as an address of the notebook. */
export function onThisPage(address) {
  return new URL(address, location.href).href;
}

/** Notes the place without adding to the browser's history. */
export function rememberPlace(place) {
  const address = addressOf(place);
  if (address !== location.hash) history.replaceState(null, "", onThisPage(address));
}

export function openRuns(...runs) {
  location.hash = addressOf({ runs });
}
