// How a game by hand ends: what is said beforehand, and afterwards.
import { button, dialog, html } from "./dom.js";
import { count, whole } from "./format.js";
import { once } from "./one-press.js";

/** The policy's name in a game by hand. */
export const BY_HAND = "by-hand";

const WARN_FROM_ROUNDS_LEFT = 10;

/** Empty until the scenario's patience or its limit on rounds is near. */
export function limitWarning(run) {
  const { last_round: last, max_rounds: most, waiting_for: next } = run.progress.live;
  const left = last - next + 1;
  if (left > WARN_FROM_ROUNDS_LEFT) return "";
  const best = run.bestBy(run.rounds.length);
  const opening = left === 1 ? "This is your last round" : `You have ${count(left, "round")} left`;
  if (last < most && best)
    return `${opening}, unless you beat the cost of round ${whole(best.round)}.`;
  const stake = best ? "" : " Without a blend by then, there is no deal.";
  return `${opening}: the scenario allows ${count(most, "round")}.${stake}`;
}

const whereKept = ({ setup }) => `Its rounds are kept in the run ${setup.name}.`;

/** Why the game ended and what came of it; empty until that is known. */
export function endingOf(run) {
  const { stop_reason: reason, deal, state } = run.progress;
  if (!reason || run.setup.turn === 0) return "";
  const outcome = deal
    ? `The cheapest round, ${whole(deal.round)}, is the deal.`
    : state === "finished" && "No round had a blend, so there is no deal.";
  const what = run.setup.turn == null ? "The game" : "Your turn";
  return `${what} ended: ${reason}. ${outcome || ""} ${whereKept(run)}`;
}

/** The page cannot tell a server that was stopped from one that is out of reach. */
export const withoutServer = (run) =>
  new Error(
    `The server does not answer. If doorprice watch was stopped, this game has ended. ${whereKept(run)}`,
  );

/** Calls `finish`, but asks first if that would leave no deal. */
export function askToFinish(run, finish) {
  if (run.bestBy(run.rounds.length)) return finish();
  const element = dialog(
    "Finish with no deal?",
    html("p", {}, "No round has had a blend yet, and a finished game cannot be taken up again."),
    html(
      "div.choices.finishing",
      {},
      button(
        "Keep playing",
        once(() => element.close()),
        { class: "primary" },
      ),
      button(
        "Finish with no deal",
        once(() => (element.close(), finish())),
        { class: "finish" },
      ),
    ),
  );
}
