// A line's economics at its posted price. The server decides the reasons, and gives their sentences.
import { dollars, postedPrice, price, roundedUp, tons } from "./format.js";
import { SENTENCES } from "./shared.js";

const MOST_DECIMALS = 9;

// The model's own tolerance: prices sit exactly on ties.
const reaches = (doorPrice, level) => doorPrice + 1e-9 >= level;

/** The next door price at which a larger bracket pays best, if there is one. */
export const nextStep = (line, doorPrice) =>
  line.steps.find((step) => !reaches(doorPrice, step.door_price));

/** The posted price, with the decimals that tell it from the next step, as in LineState.java. */
export function printedPrice(line, doorPrice) {
  const step = nextStep(line, doorPrice)?.door_price ?? Infinity;
  let digits = 2;
  while (digits < MOST_DECIMALS && reaches(roundedUp(doorPrice, digits), step)) digits++;
  return postedPrice(doorPrice, digits);
}

/** The sums of a line's sale, which the server writes as in SaleView.java. */
export const readSale = ([profit, ash, energyValue, others]) => ({
  profit,
  charges: others && { ash, ...others },
  energyValue,
});

export function bracketsAt(line, doorPrice, offered) {
  return line.brackets.map((bracket) => ({
    ...bracket,
    profit: (doorPrice - bracket.break_even) * bracket.tons,
    chosen: Math.abs(bracket.tons - offered) <= 1e-6 * bracket.tons,
  }));
}

// The figures that the sentences name, as in Explainer.java.
function figures(line, doorPrice, { offered, bought, charges }, followsStrategy) {
  const best = line.steps.findLast((step) => reaches(doorPrice, step.door_price));
  const brackets = bracketsAt(line, doorPrice, offered);
  const [larger] = brackets.slice(best?.bracket).sort((one, other) => other.profit - one.profit);
  const next = nextStep(line, doorPrice);
  return {
    offered: () => tons(offered),
    withheld: () => tons((best?.tons ?? 0) - offered),
    who: () => (followsStrategy ? "a truthful supplier" : "it"),
    left: () => tons(offered - bought),
    // A saved file may lack the round's charges.
    charged: () =>
      Object.keys(charges ?? {})
        .filter((name) => charges[name] > 0)
        .join(" and ") || "quality",
    best: () => tons(best?.tons ?? 0),
    profit: () => dollars(brackets[best.bracket - 1].profit),
    larger: () => tons(larger.tons),
    larger_profit: () => dollars(larger.profit),
    more: () => tons(next.tons),
    more_at: () => postedPrice(next.door_price),
    break_even: () => postedPrice(brackets[0].break_even),
    farmgate: () => price(brackets[0].farmgate_cost),
    haulage: () =>
      `${price(line.haulage)} haulage${line.freight > 0 ? " of its own" : ""}` +
      (line.dock > 0 ? `, ${price(line.dock)} dock` : ""),
  };
}

/** Why the line did or did not sell, as far as it is known. Secret costs leave only the offer. */
export function explain(line, doorPrice, standing, followsStrategy, buyer) {
  const { offered, offerReason, saleReason } = standing;
  if (offered == null) return "It has not answered yet.";
  const offer = line.brackets.length
    ? SENTENCES[offerReason]
    : `It offers {offered}${offerReason ? ` (${offerReason})` : ""}.`;
  const figure = { ...figures(line, doorPrice, standing, followsStrategy), buyer: () => buyer };
  const dock = line.dock > 0 ? `A dock for its ash takes ${price(line.dock)} off the price.` : "";
  const reasons = `${dock} ${offer} ${SENTENCES[saleReason] ?? ""}`
    .trim()
    .replace(/{(\w+)}/g, (_, name) => figure[name]());
  const holds = line.holds.map(
    (hold) =>
      `${hold.buyer} holds ${tons(hold.tons)} at a netback of ${price(hold.netback)}, against ` +
      `${price(doorPrice - line.haulage - line.dock)} here; ${postedPrice(hold.outbid_price)} outbids that. `,
  );
  return holds.join("") + reasons;
}

function costOfTon({ freight, dock, handling }, doorPrice) {
  const haulage = freight > 0 ? ` and ${price(freight)} of haulage` : "";
  const docked = dock > 0 ? "after the dock and " : "";
  return `${price(doorPrice + freight - dock + handling)} ${docked}with handling${haulage}`;
}

/** The sum behind tons that the refinery left, as in Explainer.java. */
export function declineSum(line, doorPrice, { charges, energyValue }, { feasible }) {
  const limits = Object.entries(charges).map(
    ([property, charge]) =>
      `its ${property} ${charge < 0 ? "saves" : "adds"} ${price(Math.abs(charge))}`,
  );
  const energy = `its energy is worth ${price(energyValue)}`;
  const short = feasible ? "" : ", at the penalties of a short round";
  return `A ton costs ${costOfTon(line, doorPrice)}, ${limits.join(", ")}, and ${energy}${short}.`;
}

/** Who pays what for a ton. */
export function payment(line, doorPrice) {
  const own = line.haulage > 0 ? `${price(line.haulage)} haulage of its own` : "no haulage";
  const cost = `A ton costs the refinery ${costOfTon(line, doorPrice)}.`;
  const dock = line.dock > 0 ? `, less a dock of ${price(line.dock)},` : "";
  return `It gets ${printedPrice(line, doorPrice)}${dock} and pays ${own}. ${cost}`;
}
