// The buyers of a run among rivals, and what is said of them.
import { capital, count, list, price, spoken, sum, tons } from "./format.js";
import { colourOf } from "./palette.js";

const REFINERY = "refinery";

/** As it stands in a sentence; without a name, the buyer whose run it is. */
export function buyerPhrase({ rivals }, name = rivals?.buyer ?? REFINERY) {
  return name === REFINERY ? "the refinery" : name;
}

/** The same at the start of a sentence. A rival's name is the user's, and keeps its case. */
export function buyerTitle(setup, name = setup.rivals?.buyer ?? REFINERY) {
  return name === REFINERY ? capital(buyerPhrase(setup, name)) : name;
}

export const buyerIndex = ({ rivals }, name) => rivals.buyers.findIndex((one) => one.name === name);

export const buyerColour = (setup, name) => colourOf(Math.max(0, buyerIndex(setup, name)));

export const turnPhrase = (turn) => (turn > 0 ? `turn ${turn}` : "final purchase");

/** For the transcript: a message for each buyer that the deal outbid, which opens to its lines. */
export function outbidMessages({ setup, progress }) {
  const losers = [...new Set(progress.outbid.map(({ buyer }) => buyer))];
  return losers.map((loser) => {
    const lost = progress.outbid.filter(({ buyer }) => buyer === loser);
    lost.sort((one, other) => other.tons - one.tons);
    const total = sum(lost.map((line) => line.tons));
    const mean = (field) => price(sum(lost.map((line) => line[field] * line.tons)) / total);
    const names = [...new Set(lost.map(({ supplier }) => supplier))].map(
      (supplier) => setup.suppliers[supplier].name,
    );
    const where = names.length > 3 ? count(names.length, "supplier") : list(names);
    return {
      agent: "refinery",
      speaker: buyerTitle(setup),
      text:
        `outbids ${buyerPhrase(setup, loser)} for ${tons(total)} at ${where}, ` +
        `with a mean netback of ${mean("by_netback")} against ${mean("netback")}.`,
      details: () => lost.map((line) => outbidMessage(setup, line)),
    };
  });
}

/** The same for one line, in its supplier's words. */
export const outbidMessage = (setup, line) => ({
  agent: "suppliers",
  speaker: setup.suppliers[line.supplier].name,
  feedstock: line.feedstock,
  text:
    `moves ${tons(line.tons)} of ${spoken(setup.feedstocks[line.feedstock])} from ` +
    `${buyerPhrase(setup, line.buyer)} to ${buyerPhrase(setup)}, whose netback is ` +
    `${price(line.by_netback)} against ${price(line.netback)}.`,
});
