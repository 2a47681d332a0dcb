import { actions } from "./actions.js";
import { rememberPlace } from "./address.js";
import { campaignStrip } from "./campaign-strip.js";
import { alertUser, html, show } from "./dom.js";
import { BY_HAND, withoutServer } from "./hand-ending.js";
import { listenForKeys } from "./keys.js";
import { pane } from "./pane.js";
import { Player } from "./player.js";
import { ruleComparison } from "./rule-comparison.js";
import { Run } from "./run.js";
import { NoAnswer } from "./server-source.js";
import { transport } from "./transport.js";

// How long to wait before asking again, by the run's state. A log that is cut off may belong to
// a run that another process is still playing.
const POLL_MILLIS = { reading: 0, running: 120, "cut-off": 2000 };
const RETRY_MILLIS = 2000;
// Browsers refuse to change the address more often than about this.
const BOOKMARK_MILLIS = 350;

const sleep = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

async function keepFresh(run, signal) {
  let failed = false;
  while (run.source.served && run.progress.state in POLL_MILLIS) {
    await sleep(failed ? RETRY_MILLIS : POLL_MILLIS[run.progress.state]);
    if (signal.aborted) return;
    let problem = null;
    await run.refresh().catch((caught) => (problem = caught));
    if (problem instanceof NoAnswer && run.setup.policy === BY_HAND) problem = withoutServer(run);
    if ((problem || failed) && !signal.aborted) alertUser(problem);
    failed = problem != null;
  }
}

/** Returns a function to call in each frame, which keeps the address true. */
function keepBookmark({ player, focus }, signal) {
  let shown = location.hash;
  let changed = { at: -Infinity, playing: player.playing };
  const remember = () => {
    // The reader may just have gone to another address, which must stand.
    if (location.hash !== shown) return;
    const { bookmark, speed, playing } = player;
    rememberPlace({
      runs: player.runs.map((run) => run.id),
      ...bookmark,
      speed,
      playing,
      ...focus,
    });
    if (location.hash !== shown) changed = { at: Date.now(), playing };
    shown = location.hash;
  };
  for (const type of ["beforeunload", "blur"]) addEventListener(type, remember, { signal });
  return () => {
    // A reload just after a pause must not find an address that says to play.
    if (player.playing !== changed.playing || Date.now() - changed.at > BOOKMARK_MILLIS) remember();
  };
}

/** Shows one run, or two side by side under one set of controls, until the signal aborts. */
export async function showStage(view, source, place, signal) {
  const runs = await Promise.all(place.runs.map((id) => Run.open(source, id)));
  const [first] = runs;
  const campaign = runs.length === 1 && first.setup.season && (await source.campaign(first.id));
  // A campaign's first turn has the refinery's terms, and a rival's turn has not.
  const origin = campaign?.turns?.length ? await source.setup(campaign.turns[0].run) : first.setup;
  if (signal.aborted) return;
  const player = new Player(runs, place);
  // `line` names the feedstock that the supplier's panel shows, and `feedstock` that of the map.
  const { supplier, line, feedstock, agent, harvest, buyers } = place;
  const focus = { supplier, line, feedstock, agent, harvest, buyers };
  const stage = { player, focus, signal };
  const panes = runs.map((run) => pane(run, stage));
  const rules = ruleComparison(runs);
  const strip = campaign ? campaignStrip(first, campaign, stage) : null;
  // An address that was ever on screen has a speed.
  const isNew = campaign?.played_here && first.id === campaign.seasons[0].run && !place.speed;
  if (isNew && !campaign.by_hand) player.play();
  const controls = transport(player);
  const elements = panes.map(({ element }) => element);
  show(
    view,
    rules?.element,
    strip?.element,
    html(runs.length > 1 ? "div.panes.two" : "div.panes.one", {}, elements),
    controls.element,
  );
  show(document.getElementById("actions"), actions(source, runs, origin));
  document.title = `${runs.map(({ setup }) => `${setup.scenario}, ${setup.policy}`).join(" | ")} · doorprice`;

  const remember = keepBookmark(stage, signal);
  let drawn = "";
  let before = performance.now();
  function frame() {
    if (signal.aborted) return;
    requestAnimationFrame(frame);
    const now = performance.now();
    const wasPlaying = player.playing;
    player.advance(Math.min(0.5, (now - before) / 1000));
    strip?.follow(wasPlaying, now);
    before = now;
    remember();
    const places = runs.map((run) => player.placeOf(run));
    const shown = places.map(({ number, phase }, at) => [runs[at].version, number, phase]);
    const state = JSON.stringify([
      shown,
      player.playing,
      player.atDeal,
      player.speed,
      focus,
      innerWidth,
      innerHeight,
    ]);
    if (state !== drawn) {
      drawn = state;
      controls.draw();
      rules?.draw();
      panes.forEach((each) => each.draw());
    }
    panes.forEach((each, at) => each.animate(places[at].progress));
  }
  frame();
  listenForKeys(stage, signal);
  runs.forEach((run) => keepFresh(run, signal));
}
