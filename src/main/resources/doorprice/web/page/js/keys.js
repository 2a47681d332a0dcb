import { dialog, html, table } from "./dom.js";

function toggleFullScreen() {
  if (document.fullscreenElement) document.exitFullscreen();
  else document.documentElement.requestFullscreen?.();
}

const KEYS = [
  ["Space", [" ", "k"], "Play or pause", ({ player }) => player.toggle()],
  [". PgDn", [".", "PageDown"], "Play the next phase", ({ player }) => player.stepPhase(1)],
  [", PgUp", [",", "PageUp"], "Previous phase", ({ player }) => player.stepPhase(-1)],
  ["→", ["ArrowRight"], "Next round", ({ player }) => player.step(1)],
  ["←", ["ArrowLeft"], "Previous round", ({ player }) => player.step(-1)],
  ["Home", ["Home"], "First round", ({ player }) => player.seek(1)],
  ["End", ["End"], "Newest round", ({ player }) => player.seek(player.last)],
  ["D", ["d"], "Jump to the deal", ({ player }) => player.jumpToDeal()],
  ["+", ["+", "="], "Faster", ({ player }) => player.changeSpeed(1)],
  ["−", ["-"], "Slower", ({ player }) => player.changeSpeed(-1)],
  ["S", ["s"], "Find a supplier", () => document.querySelector(".map select").focus()],
  ["Esc", ["Escape"], "Close the supplier", ({ focus }) => (focus.supplier = null)],
  ["F", ["f"], "Full screen", toggleFullScreen],
  ["?", ["?"], "This list", showKeys],
];

export function showKeys() {
  const rows = KEYS.map(([label, , meaning]) =>
    html("tr", {}, html("td", {}, html("kbd", {}, label)), html("td", {}, meaning)),
  );
  dialog("Keys", html("div.keys", {}, table(["Key", "Does"], rows)));
}

// A field keeps its keys, a button its space bar, and a list that scrolls its page keys.
function belongsToControl({ key, target }) {
  if (document.querySelector("dialog[open]")) return true;
  if (key === "Escape") return false;
  if (key.startsWith("Page") && target.matches(".scroll:focus-visible")) return true;
  return (
    target.matches("select, input:not([type=range])") ||
    (key === " " && target.matches("button, summary"))
  );
}

export function listenForKeys(stage, signal) {
  function onKey(event) {
    if (event.ctrlKey || event.metaKey || event.altKey || belongsToControl(event)) return;
    const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
    const action = KEYS.find(([, keys]) => keys.includes(key))?.[3];
    if (!action) return;
    event.preventDefault();
    action(stage);
  }
  // After a mouse click on a button, the space bar should still play and pause.
  function onClick(event) {
    if (event.detail > 0 && event.target.closest("button, summary") === document.activeElement) {
      document.activeElement.blur();
    }
  }
  document.addEventListener("keydown", onKey, { signal });
  document.addEventListener("click", onClick, { signal, capture: true });
}
