// What a round, the central plan or the equilibrium pays for backup energy and for cleaning.
import { dollars, list, significant, whole } from "./format.js";

const REMEDIES = [
  { name: "backup", field: "backup_mmbtu", unit: "an MMBtu", of: "MMBtu of backup energy" },
  {
    name: "cleaning",
    field: "cleaned_percent_tons",
    unit: "a percent-ton",
    of: "percent-tons of cleaning",
  },
];

/** Those that have a price, with the `amount` of each that a purchase uses, and its `cost`. */
export const remediesOf = ({ remedies: prices }, purchase) =>
  REMEDIES.flatMap((remedy) => {
    const [price, amount] = [prices[`${remedy.name}_price`], purchase?.[remedy.field] ?? 0];
    return price == null ? [] : { ...remedy, price, amount, cost: price * amount };
  });

export const remediesUsed = (setup, purchase) =>
  remediesOf(setup, purchase).filter(({ amount }) => amount > 0);

/** As in "$770 for 100 MMBtu of backup energy"; empty if none is used. */
export const remedyBill = (setup, purchase) =>
  list(
    remediesUsed(setup, purchase).map(
      ({ amount, cost, of }) =>
        `${dollars(cost)} for ${(amount < 10 ? significant : whole)(amount)} ${of}`,
    ),
  );

/** A sentence to follow a purchase's cost; empty if it uses none. */
export function remedySentence(setup, purchase) {
  const bill = remedyBill(setup, purchase);
  return bill && ` That includes ${bill}.`;
}
