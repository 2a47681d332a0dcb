// A line's economics at a door price, in numbers and in words.
import { price, priceReaching, tons } from "./format.js";

// The model's own tolerance: prices sit exactly on ties.
const reaches = (doorPrice, level) => doorPrice + 1e-9 >= level;

const WITHHELD = {
  absent: "The supplier was absent this round.",
  late: "The supplier's reply missed the deadline.",
  left: "The supplier has left the market.",
  "min-margin": "It offers less than would pay best, because the margin is under its minimum.",
  "holding-out": "It is holding out for a higher price.",
};

const DECLINED = {
  "too-much-ash": "at the shadow prices, its ash costs more than it is worth",
  "too-dear": "at the shadow prices, it is dearer than its energy is worth",
  marginal: "it is the marginal supply, and no more was needed",
};

/** The next door price at which a larger bracket pays best, if there is one. */
export const nextStep = (line, doorPrice) =>
  line.steps.find((step) => !reaches(doorPrice, step.door_price));

export function bracketsAt(line, doorPrice, offered) {
  return line.brackets.map((bracket) => ({
    ...bracket,
    profit: (doorPrice - bracket.break_even) * bracket.tons,
    chosen: Math.abs(bracket.tons - offered) <= 1e-6 * bracket.tons,
  }));
}

function sale({ offered, bought, outcome }, line, doorPrice) {
  if (offered === 0) {
    if (outcome in WITHHELD) return "";
    const least = line.brackets[0]?.break_even;
    return least == null
      ? `It offers nothing at ${price(doorPrice)}.`
      : `No offer: it breaks even at ${priceReaching(least)}, and the door price is ${price(doorPrice)}.`;
  }
  const why = outcome in DECLINED ? `: ${DECLINED[outcome]}` : "";
  if (bought === 0) return `It offered ${tons(offered)} and sold none${why}.`;
  if (bought < offered) return `It offered ${tons(offered)} and sold ${tons(bought)}${why}.`;
  return `It offered ${tons(offered)} and sold all of it.`;
}

function prospect(line, doorPrice, { offered, outcome }) {
  if (!line.steps.length) return "";
  const step = nextStep(line, doorPrice);
  if (!step) return outcome in WITHHELD ? "" : "That is all it has.";
  const passedOver =
    offered > 0 &&
    !(outcome in WITHHELD) &&
    line.brackets.some(
      (bracket) => bracket.tons > offered * (1 + 1e-6) && reaches(doorPrice, bracket.break_even),
    );
  const offer = `At ${priceReaching(step.door_price)} it would offer ${tons(step.tons)}.`;
  return passedOver ? `A larger bracket breaks even, but this one earns more. ${offer}` : offer;
}

/** Why the line did or did not sell, and what would make it offer more. */
export function explain(line, doorPrice, standing) {
  return [
    sale(standing, line, doorPrice),
    WITHHELD[standing.outcome],
    prospect(line, doorPrice, standing),
  ]
    .filter(Boolean)
    .join(" ");
}
