import { button, html, show, svg } from "./dom.js";
import { whole } from "./format.js";
import { SPEEDS } from "./player.js";

const ICONS = {
  first: "M6 5h2.5v14H6zM19 5v14L9.5 12z",
  "back-phase": "M15.5 5 8.5 12l7 7 1.8-1.8L12.1 12l5.2-5.2z",
  play: "M8 4.5v15L20 12z",
  pause: "M6.5 5h4v14h-4zM13.5 5h4v14h-4z",
  "step-phase": "M8.5 5l7 7-7 7-1.8-1.8 5.2-5.2-5.2-5.2z",
  back: "M11.5 5l-7 7 7 7 1.6-1.6L7.7 12l5.4-5.4zM18.5 5l-7 7 7 7 1.6-1.6-5.4-5.4 5.4-5.4z",
  step: "M12.5 5l7 7-7 7-1.6-1.6 5.4-5.4-5.4-5.4zM5.5 5l7 7-7 7-1.6-1.6L9.3 12 3.9 6.6z",
};

const icon = (name) =>
  svg("svg", { viewBox: "0 0 24 24", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));

function iconButton(name, label, key, action) {
  return button(icon(name), action, { id: name, "aria-label": label, title: `${label} (${key})` });
}

const speedLabel = (speed) =>
  speed <= 1 ? `${whole(1 / speed)} s a round` : `${whole(speed)} rounds / s`;

/** The bar with play, pause, step, the scrubber and the speed. */
export function transport(player) {
  const play = iconButton("play", "Play", "Space", () => player.toggle());
  const scrubber = html("input", {
    id: "scrubber",
    type: "range",
    min: 1,
    "aria-label": "Round",
    oninput: () => player.seek(+scrubber.value),
  });
  const marks = html("div.marks", { "aria-hidden": "true" });
  const position = html("span", { id: "position" });
  const speed = html(
    "select",
    {
      id: "speed",
      "aria-label": "Speed",
      title: "Speed (+ and −)",
      onchange: () => player.setSpeed(+speed.value),
    },
    SPEEDS.map((value) => html("option", { value }, speedLabel(value))),
  );
  const deal = button("Jump to the deal", () => player.jumpToDeal(), {
    id: "deal",
    title: "Key: D",
  });
  const element = html(
    "footer.transport",
    { role: "group", "aria-label": "Playback" },
    html(
      "div.buttons",
      {},
      iconButton("first", "First round", "Home", () => player.seek(1)),
      iconButton("back", "Previous round", "←", () => player.step(-1)),
      iconButton("back-phase", "Previous phase", "comma", () => player.stepPhase(-1)),
      play,
      iconButton("step-phase", "Next phase", "full stop", () => player.stepPhase(1)),
      iconButton("step", "Next round", "→", () => player.step(1)),
    ),
    html("div.track", {}, marks, scrubber),
    position,
    speed,
    deal,
  );

  const along = (round) => `${(100 * (round - 1)) / Math.max(1, player.last - 1)}%`;
  let playing = null;

  function draw() {
    if (playing !== player.playing) {
      playing = player.playing;
      show(play, icon(playing ? "pause" : "play"));
      play.setAttribute("aria-label", playing ? "Pause" : "Play");
      play.title = `${playing ? "Pause" : "Play"} (Space)`;
    }
    scrubber.max = Math.max(1, player.last);
    scrubber.value = player.round;
    scrubber.style.setProperty("--played", along(Math.max(1, player.round)));
    speed.value = player.speed;
    // A person's deal comes from the form's Finish.
    deal.hidden = player.runs.every((run) => run.byHand);
    show(
      position,
      html("span", {}, "Round "),
      html("b", {}, whole(player.round)),
      ` of ${whole(player.last)}`,
    );
    const deals = player.runs.map((run) => run.progress.deal).filter(Boolean);
    show(
      marks,
      deals.map(({ round }) => html("i", { style: { left: along(round) } })),
    );
  }

  return { element, draw };
}
