// Runs saved inside the page itself, answered as the server would answer.
import { standingAt } from "./line-history.js";
import { readReply } from "./replies.js";

/** A file holds replies by supplier. */
function repliesByRound(suppliers) {
  const byRound = [];
  const all = suppliers.flatMap(({ replies }) =>
    replies.map((saved) => ({ saved, ...readReply(saved) })),
  );
  all.sort((one, other) => one.delay - other.delay);
  for (const { round, saved } of all) (byRound[round] ??= []).push(saved);
  return byRound;
}

export function fileSource(saved) {
  const find = (id) => {
    const run = saved.runs.find((candidate) => candidate.setup.id === id);
    if (!run) throw new Error("This file does not hold that run.");
    return run;
  };
  return {
    served: false,
    opening: async () => saved.opening,
    setup: async (id) => find(id).setup,
    campaign: async () => saved.campaign,
    harvest: async (id) => find(id).harvest,
    async differences([first]) {
      const { settings, files } = saved.differences;
      const swap = (row) => ({ ...row, first: row.second, second: row.first });
      return { settings: first === saved.runs[0].setup.id ? settings : settings.map(swap), files };
    },
    supplier: async (id, supplier) => find(id).suppliers[supplier],
    async progress(id, after) {
      const { progress } = find(id);
      return { ...progress, rounds: progress.rounds.slice(after) };
    },
    // A long run with many zones is saved with the prices of only some of its rounds.
    async prices(id, round) {
      const { prices } = find(id);
      let number = round;
      while (number > 1 && !prices[number]) number--;
      return { number, prices: prices[number] };
    },
    sales: async (id, round) => find(id).sales[round],
    async replies(id, round) {
      const run = find(id);
      run.replies ??= repliesByRound(run.suppliers);
      return run.replies[round] ?? [];
    },
    async lines(id, round) {
      const standings = find(id).suppliers.flatMap((supplier) =>
        supplier.lines.map((line) => standingAt(line.history, round)),
      );
      return {
        offered: standings.map((standing) => standing.offered),
        bought: standings.map((standing) => standing.bought),
      };
    },
  };
}
