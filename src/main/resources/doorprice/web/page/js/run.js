/** One run as far as the page knows it. It grows while the run is played or its log is read. */
export class Run {
  rounds = [];
  progress = {};
  /** In a season, each supplier's tons over those of a normal year, by its id. */
  harvest = null;
  /** Goes up whenever there is something new to draw. */
  version = 0;
  /** Commands that the server has not answered yet. */
  pending = 0;
  #queue = Promise.resolve();
  #seen = "";

  static async open(source, id) {
    const run = new Run(source, await source.setup(id));
    if (run.setup.season) run.harvest = await source.harvest(id);
    await run.refresh();
    return run;
  }

  constructor(source, setup) {
    this.source = source;
    this.setup = setup;
    this.id = setup.id;
  }

  /** Whether the actors are still playing rounds. */
  get live() {
    return this.progress.live != null;
  }

  get byHand() {
    return this.live && this.progress.live.by_hand;
  }

  /** Whether more is sure to come. */
  get growing() {
    return this.progress.state === "running" || this.progress.state === "reading";
  }

  /** The best round among the first `count`, if one was feasible. */
  bestBy(count) {
    return this.rounds[(this.rounds[count - 1]?.best_round ?? 0) - 1];
  }

  /** The deal's round; without a deal the best round, or else the last. */
  get dealRound() {
    return (
      this.progress.deal?.round ?? this.bestBy(this.rounds.length)?.round ?? this.rounds.length
    );
  }

  refresh() {
    return this.#inTurn(() => this.#fetchNews());
  }

  command(command) {
    this.pending++;
    return this.#inTurn(async () => {
      await this.source.command(this.id, command);
      await this.#fetchNews();
    }).finally(() => this.pending--);
  }

  // One request at a time, so that an old answer never overtakes a newer one.
  #inTurn(task) {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => {});
    return result;
  }

  async #fetchNews() {
    const { rounds, ...progress } = await this.source.progress(this.id, this.rounds.length);
    for (const round of rounds) this.rounds.push(round);
    this.progress = progress;
    const seen = JSON.stringify([this.rounds.length, progress]);
    if (seen !== this.#seen) this.version++;
    this.#seen = seen;
  }
}
