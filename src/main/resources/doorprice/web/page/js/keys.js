import { dialog, html, table } from "./dom.js";

const PRESSED_BY_SPACE = "button, summary, [type=checkbox]";
// As long as browsers wait for a name's next letter.
const SPELLING_MILLIS = 1000;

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
  ["S", ["s"], "Find a supplier", findSupplier],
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

const isCharacter = (key) => key.length === 1;

// Until when letters spell a name in the list that has the focus.
let spellingUntil = 0;

function findSupplier() {
  document.querySelector(".map select").focus();
  spellingUntil = Infinity;
}

/** A name begins after S, or with a letter that is no key of ours, and ends with a pause. */
function spellsName(key, isOurs) {
  const now = performance.now();
  const spells = isCharacter(key) && (now < spellingUntil || (!isOurs && /\p{L}/u.test(key)));
  spellingUntil = spells ? now + SPELLING_MILLIS : 0;
  return spells;
}

// A remote's keys are never a control's. A field keeps the others, and a button its space bar.
function belongsToControl({ key, target }, isOurs) {
  if (target.matches("select")) return spellsName(key, isOurs);
  if (target.matches(PRESSED_BY_SPACE)) return key === " ";
  const isField = target.matches("textarea, input:not([type=range])");
  return isField && !["PageDown", "PageUp", "Escape"].includes(key);
}

export function listenForKeys(stage, signal) {
  function onKey(event) {
    const { key, target, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey || key === "Shift") return;
    if (document.querySelector("dialog[open]")) return;
    const name = isCharacter(key) ? key.toLowerCase() : key;
    const action = KEYS.find(([, keys]) => keys.includes(name))?.[3];
    if (belongsToControl(event, Boolean(action)) || !action) return;
    event.preventDefault();
    // The reader is done with the control, which must not take a stray key later.
    if (target.matches("select") || (key === "Escape" && target.matches("input"))) target.blur();
    action(stage);
  }
  // After a mouse click on a button, the space bar should still play and pause.
  function onClick({ detail, target }) {
    const control = target.closest("label")?.control ?? target.closest(PRESSED_BY_SPACE);
    if (detail > 0 && control?.matches(PRESSED_BY_SPACE)) control.blur();
  }
  function onChoice() {
    if (spellingUntil === Infinity) spellingUntil = 0;
  }
  document.addEventListener("keydown", onKey, { signal });
  document.addEventListener("click", onClick, { signal, capture: true });
  for (const type of ["change", "pointerdown", "focusout"])
    document.addEventListener(type, onChoice, { signal });
}
