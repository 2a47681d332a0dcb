import { chart, xAxis } from "./chart.js";
import { html } from "./dom.js";
import { whole } from "./format.js";

const MAX_POINTS = 600;
// A growing run redraws its charts in at most this share of the time.
const DRAWING_SHARE = 0.08;

/** Every round of a short run; of a long one an even choice, with its ends and its best round. */
export function thinned(run) {
  const stride = Math.ceil(run.rounds.length / MAX_POINTS);
  const kept = [1, run.dealRound, run.rounds.length];
  return run.rounds.filter(({ round }) => round % stride === 0 || kept.includes(round));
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
  let drawn = {};
  let nextDraw = 0;
  let timer = 0;

  const roundAt = (value) => Math.min(run.rounds.length, Math.max(1, Math.round(value)));
  const frame = () => {
    end = Math.max(run.live ? 10 : 2, player.last);
    const formatter = ([{ axisValue }]) => (run.rounds.length ? tipFor(roundAt(axisValue)) : "");
    return {
      xAxis: xAxis(
        "Round",
        { min: 1, max: end, minInterval: 1 },
        { formatter: whole, showMaxLabel: end <= 10 },
      ),
      tooltip: { trigger: "axis", confine: true, formatter },
      ...options(),
    };
  };
  const canvas = chart(label, signal, frame, (instance) => {
    const [left, right] = [1, end].map((round) => instance.convertToPixel("xAxis", round));
    plot = { left, right };
    moveVeil();
  });

  function moveVeil() {
    const share = Math.min(1, Math.max(0, number - 1) / Math.max(1, end - 1));
    veil.style.left = `${plot.left + share * (plot.right - plot.left)}px`;
    veil.classList.toggle("clear", !player.playing && number === run.progress.deal?.round);
  }

  function onclick({ offsetX }) {
    if (offsetX < plot.left || !run.rounds.length) return;
    player.seek(roundAt(1 + ((offsetX - plot.left) / (plot.right - plot.left)) * (end - 1)));
  }

  function redraw() {
    timer = 0;
    const start = performance.now();
    canvas.draw();
    nextDraw = start + (performance.now() - start) / DRAWING_SHARE;
  }

  /** Moves to a round; a change of `subject` redraws the series at once. */
  function draw(round, subject) {
    number = round;
    const data = `${run.version} ${player.last}`;
    if (subject !== drawn.subject) redraw();
    else if (data !== drawn.data) timer ||= setTimeout(redraw, nextDraw - performance.now());
    drawn = { subject, data };
    moveVeil();
  }

  return { element: html("div.chart", { onclick }, canvas.element, veil), draw };
}
