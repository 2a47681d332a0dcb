// Runs as the server tells them. The page asks for what it can show and nothing is pushed to it,
// so a slow browser only skips rounds.

export class NoAnswer extends Error {}

// A server that stops can leave a request open, and every later poll would wait behind it.
const POLL_PATIENCE_MILLIS = 30_000;

async function ask(path, body, signal) {
  const post = body && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  };
  const response = await fetch(`api/${path}`, { ...post, signal }).catch(() => {
    throw new NoAnswer(
      "The server does not answer. Is doorprice watch still running? The rounds played are recorded.",
    );
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

const run = (id) => `runs/${encodeURIComponent(id)}`;
const naming = (ids) => new URLSearchParams(ids.map((id) => ["run", id]));

export const serverSource = {
  served: true,
  opening: async () => (await ask("opening")).runs,
  library: () => ask("library"),
  // A new run waits for its page, which sets the speed.
  start: (request) => ask("runs", { ...request, paused: true }),
  setup: (id) => ask(run(id)),
  progress: (id, after) =>
    ask(`${run(id)}/progress?after=${after}`, null, AbortSignal.timeout(POLL_PATIENCE_MILLIS)),
  lines: (id, round) => ask(`${run(id)}/rounds/${round}`),
  prices: async (id, number) => ({
    number,
    prices: await ask(`${run(id)}/rounds/${number}/prices`),
  }),
  replies: (id, round) => ask(`${run(id)}/rounds/${round}/replies`),
  sales: (id, round) => ask(`${run(id)}/rounds/${round}/sales`),
  supplier: (id, supplier) => ask(`${run(id)}/suppliers/${supplier}`),
  campaign: (id) => ask(`${run(id)}/campaign`),
  harvest: (id) => ask(`${run(id)}/harvest`),
  command: (id, command) => ask(`${run(id)}/commands`, command),
  differences: (ids) => ask(`differences?${naming(ids)}`),
  exportAddress: (ids) => `api/export?${naming(ids)}`,
};
