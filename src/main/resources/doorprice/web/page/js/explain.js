// A line's economics at its posted price. The server decides the reasons, and gives their sentences.
import { dollars, postedPrice, price, tons } from "./format.js";
import { SENTENCES } from "./shared.js";

// The model's own tolerance: prices sit exactly on ties.
const reaches = (doorPrice, level) => doorPrice + 1e-9 >= level;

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

// The figures that the sentences name, as in Explainer.java.
function figures(line, doorPrice, { offered, bought }, followsStrategy) {
  const best = line.steps.findLast((step) => reaches(doorPrice, step.door_price));
  const brackets = bracketsAt(line, doorPrice, offered);
  const [larger] = brackets.slice(best?.bracket).sort((one, other) => other.profit - one.profit);
  const next = nextStep(line, doorPrice);
  return {
    offered: () => tons(offered),
    withheld: () => tons((best?.tons ?? 0) - offered),
    who: () => (followsStrategy ? "a truthful supplier" : "it"),
    left: () => tons(offered - bought),
    best: () => tons(best?.tons ?? 0),
    profit: () => dollars(brackets[best.bracket - 1].profit),
    larger: () => tons(larger.tons),
    larger_profit: () => dollars(larger.profit),
    more: () => tons(next.tons),
    more_at: () => postedPrice(next.door_price),
    break_even: () => postedPrice(brackets[0].break_even),
    farmgate: () => price(brackets[0].farmgate_cost),
    haulage: () => `${price(line.haulage)} haulage${line.freight > 0 ? " of its own" : ""}`,
  };
}

/** Why the line did or did not sell. While its costs are secret, only the offer is given. */
export function explain(line, doorPrice, standing, followsStrategy) {
  const { offerReason, saleReason } = standing;
  if (!saleReason) return "No price has been posted yet.";
  const offer = line.brackets.length
    ? SENTENCES[offerReason]
    : `It offers {offered}${offerReason ? ` (${offerReason})` : ""}.`;
  const figure = figures(line, doorPrice, standing, followsStrategy);
  return `${offer} ${SENTENCES[saleReason]}`
    .trim()
    .replace(/{(\w+)}/g, (_, name) => figure[name]());
}

/** Who pays what for a ton. The refinery's cost is the sum in Explainer.java. */
export function payment({ haulage, freight, handling }, doorPrice) {
  const own = haulage > 0 ? `${price(haulage)} haulage of its own` : "no haulage";
  const cost = price(doorPrice + freight + handling);
  const extra = freight > 0 ? ` and ${price(freight)} of haulage` : "";
  return `It gets ${postedPrice(doorPrice)} and pays ${own}. A ton costs the refinery ${cost} with handling${extra}.`;
}
