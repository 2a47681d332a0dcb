// What the map shows of each supplier: its tons `offered` and `bought`, by feedstock.

/** Regroups tons by line, of one feedstock or (-1) of all. */
export function tradesOf({ suppliers, feedstocks }, lines, only) {
  let line = 0;
  return suppliers.map((supplier) => {
    const trade = { offered: feedstocks.map(() => 0), bought: feedstocks.map(() => 0) };
    for (const feedstock of supplier.feedstocks) {
      if (lines && (only < 0 || only === feedstock)) {
        trade.offered[feedstock] = lines.offered[line];
        trade.bought[feedstock] = lines.bought[line];
      }
      line++;
    }
    return trade;
  });
}

/** A round's trades before its purchase, and before the replies that are still `awaited`. */
export function beforePurchase(trades, awaited, only) {
  const nothing = trades[0].bought.map(() => 0);
  const early = trades.map(({ offered }) => ({ offered, bought: nothing }));
  for (const { supplier, changes } of awaited) {
    const offered = [...early[supplier].offered];
    for (const { feedstock, before } of changes) {
      if (only < 0 || only === feedstock) offered[feedstock] = before;
    }
    early[supplier].offered = offered;
  }
  return early;
}
