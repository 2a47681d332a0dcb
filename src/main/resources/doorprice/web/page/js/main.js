import { onThisPage, readAddress, rememberPlace } from "./address.js";
import { alertUser, html, show } from "./dom.js";
import { fileSource } from "./file-source.js";
import { showHome } from "./home.js";
import { darkTheme } from "./palette.js";
import { serverSource } from "./server-source.js";
import { showStage } from "./stage.js";

const saved = document.getElementById("saved-runs");
const source = saved ? fileSource(JSON.parse(saved.textContent)) : serverSource;
const home = onThisPage("#home");
let visit = new AbortController();

// Each address gets a view built from nothing, so that no run shows anything of the last.
async function route() {
  visit.abort();
  visit = new AbortController();
  const { signal } = visit;
  const view = document.getElementById("view");

  alertUser(null);
  show(document.getElementById("actions"));
  show(view, html("p.loading", {}, "Loading…"));
  try {
    const place = readAddress();
    if (!place.runs.length && !(place.home && source.served)) {
      place.runs = await source.opening();
      if (place.runs.length && !signal.aborted) rememberPlace({ runs: place.runs });
    }
    // Charts measure their labels once, so the typeface must be there first.
    await document.fonts.load("1em Inter");
    if (place.runs.length) await showStage(view, source, place, signal);
    else await showHome(view, source, signal);
  } catch (problem) {
    if (signal.aborted) return;
    alertUser(problem);
    show(view, html("p.loading", {}, html("a", { href: home }, "Back to the start")));
  }
}

document.querySelector(".brand").href = home;
addEventListener("hashchange", () => {
  document.querySelector("dialog")?.close();
  route();
});
darkTheme.addEventListener("change", () => readAddress().runs.length && route());
route();
