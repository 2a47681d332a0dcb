import { chart, steps, xAxis } from "./chart.js";
import { html } from "./dom.js";
import { whole } from "./format.js";
import { CARD, RULE } from "./palette.js";

const MAX_POINTS = 600;
// A growing run redraws its charts in about this share of the time. One slow drawing on a busy
// machine must not hold the next back for long, so the wait has a limit.
const DRAWING_SHARE = 0.08;
const MAX_WAIT_MILLIS = 1000;

/** The `zlevel` for words inside a plot, which the veil would make too faint to read. */
export const ABOVE_VEIL = 1;

/** Every round of a short run; of a long one an even choice, with its ends and its best round. */
export function thinned(run) {
  const stride = Math.ceil(run.rounds.length / MAX_POINTS);
  const kept = [1, run.dealRound, run.rounds.length];
  return run.rounds.filter(({ round }) => round % stride === 0 || kept.includes(round));
}

/** Steps for values by round. Round r fills the axis from r - 1 to r, so the newest one shows too. */
export function roundSteps(points, ...style) {
  return steps(
    [...points.map(([round, value]) => [round - 1, value]), ...points.slice(-1)],
    ...style,
  );
}

/**
 * A chart by round. Its series are drawn once; playback only moves a veil over the rounds to come,
 * which costs the same however long the run is. A click goes to that round.
 */
export function roundChart(run, { player, signal }, label, options, tipFor) {
  const veil = html("div.veil");
  let plot = { left: 0, right: 0 };
  let end = 1;
  let number = 0;
  let pointedAt = 1;
  let drawn = {};
  let nextDraw = 0;
  let timer = 0;

  const frame = () => {
    end = Math.max(run.live ? 10 : 2, player.last);
    const formatter = () => (run.rounds.length ? tipFor(pointedAt) : "");
    return {
      xAxis: xAxis(
        "",
        { min: 0, max: end, minInterval: 1 },
        // There is no round 0, and a low chart has no line to spare for the axis's name.
        {
          formatter: (round) => (round ? whole(round) : "Round"),
          showMinLabel: true,
          showMaxLabel: end <= 10,
        },
      ),
      tooltip: {
        trigger: "axis",
        axisPointer: { type: "none" },
        confine: true,
        backgroundColor: CARD,
        borderColor: RULE,
        formatter,
      },
      ...options(),
    };
  };
  const canvas = chart(label, signal, frame, (instance) => {
    const [left, right] = [0, end].map((round) => instance.convertToPixel("xAxis", round));
    plot = { left, right };
    moveVeil();
  });

  function moveVeil() {
    const share = Math.min(1, number / end);
    veil.style.left = `${plot.left + share * (plot.right - plot.left)}px`;
    veil.classList.toggle("clear", !player.playing && number === run.progress.deal?.round);
  }

  // Tooltips go by the pointer, because a series has a point only where its value changes.
  function point({ clientX }) {
    const share =
      (clientX - element.getBoundingClientRect().left - plot.left) / (plot.right - plot.left);
    pointedAt = Math.min(run.rounds.length, Math.max(1, Math.ceil(share * end)));
  }

  function onclick(event) {
    point(event);
    if (pointedAt > 0) player.seek(pointedAt);
  }

  function redraw() {
    clearTimeout(timer);
    timer = 0;
    const start = performance.now();
    canvas.draw();
    const finish = performance.now();
    nextDraw = finish + Math.min(MAX_WAIT_MILLIS, (finish - start) / DRAWING_SHARE);
  }

  /** Moves to a round; a change of `subject` redraws the series at once. */
  function draw(round, subject) {
    number = round;
    const data = [player.last, ...player.runs.map(({ version }) => version)].join();
    if (subject !== drawn.subject) redraw();
    else if (data !== drawn.data) timer ||= setTimeout(redraw, nextDraw - performance.now());
    drawn = { subject, data };
    moveVeil();
  }

  const element = html(
    "div.chart",
    { onclick, onpointermove: point, onpointerdown: point },
    canvas.element,
    veil,
  );
  return { element, draw };
}

// Runs of one market side by side share a scale, so that their lines can be compared by eye.
export function onOneScale(run, runs) {
  return runs.filter(({ setup }) =>
    ["scenario", "energy_mmbtu"].every((key) => setup[key] === run.setup[key]),
  );
}
