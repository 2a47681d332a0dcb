import { alertUser } from "./dom.js";

/** Rounds a second. */
export const SPEEDS = [1, 2, 5, 10, 25, 100, 1000];
const FULL_SPEED = SPEEDS.at(-1);

/**
 * Which round is on screen, for one run or two. Recorded rounds are replayed here. At the newest
 * round of a live run the player follows instead: the server keeps the pace, and pausing pauses the
 * actors.
 */
export class Player {
  playing = false;
  /** Each run shows its own deal, rather than all the same round. */
  atDeal = false;
  #position = 0;
  #following = false;
  #hurrying = false;

  constructor(runs, place) {
    this.runs = runs;
    const paced = this.#paced[0];
    const speed = paced?.progress.live.speed ?? place.speed;
    this.speed = SPEEDS.includes(speed) ? speed : 5;
    this.#position = place.round ?? 0;
    this.playing = place.playing;
    if (runs.some((run) => run.live)) {
      const moving = paced != null && !paced.progress.live.paused;
      this.#following = moving || place.round == null || place.round >= this.#newestLive;
      if (this.#following) this.playing = moving;
      if (paced?.rounds.length === 0 && place.round == null) this.play();
    } else {
      this.atDeal = place.round == null;
    }
  }

  get last() {
    return Math.max(...this.runs.map((run) => run.rounds.length));
  }

  get round() {
    if (this.atDeal) return this.runs[0].dealRound;
    return Math.min(this.last, Math.max(1, Math.floor(this.#position)));
  }

  /**
   * The round to come back to after a reload, which may not have been read yet. There is none while
   * following, as a round that was under way at a pause still arrives.
   */
  get bookmark() {
    return this.atDeal || this.#following ? null : Math.floor(this.#position);
  }

  roundOf(run) {
    return this.atDeal ? run.dealRound : Math.min(this.round, run.rounds.length);
  }

  toggle() {
    if (this.playing) this.pause();
    else this.play();
  }

  play() {
    const over = this.atDeal || (this.round === this.last && !this.#growing);
    this.#position = over ? 1 : this.round;
    this.atDeal = false;
    this.playing = true;
    if (this.#following) this.#tellActors();
  }

  pause() {
    const wasMoving = this.playing && this.#following;
    this.playing = this.#hurrying = false;
    if (wasMoving) this.#tellActors();
  }

  step(by) {
    if (by > 0 && this.#paced.length && this.round >= this.#newestLive) {
      this.pause();
      this.#following = true;
      this.#send({ action: "step" });
    } else {
      this.seek(this.round + by);
    }
  }

  seek(round) {
    this.pause();
    this.atDeal = false;
    this.#position = Math.min(this.last, Math.max(1, round));
    this.#following = this.runs.some((run) => run.live) && this.#position === this.#newestLive;
  }

  /** Shows each new round as it is played. */
  follow() {
    this.atDeal = false;
    this.#following = true;
  }

  /** A live run has no deal yet, so it is first played to its end at full speed. */
  jumpToDeal() {
    if (this.#paced.length) {
      this.follow();
      this.playing = this.#hurrying = true;
      this.#tellActors();
    } else {
      this.playing = this.#following = false;
      this.atDeal = true;
    }
  }

  setSpeed(speed) {
    this.speed = speed;
    this.#hurrying = false;
    this.#tellActors();
  }

  changeSpeed(by) {
    this.setSpeed(SPEEDS[SPEEDS.indexOf(this.speed) + by] ?? this.speed);
  }

  /** Moves on by this much time. */
  advance(seconds) {
    if (this.#following) this.#keepUp();
    else if (this.playing) this.#replay(seconds);
  }

  #keepUp() {
    if (this.runs.some((run) => run.live)) {
      this.#position = this.#newestLive;
      // Another tab may have paused or resumed the same run.
      const paced = this.#paced;
      if (paced.length && paced.every((run) => run.pending === 0)) {
        this.playing = paced.some((run) => !run.progress.live.paused);
      }
    } else {
      this.#following = false;
      if (this.#hurrying || !this.playing) this.jumpToDeal();
      this.#hurrying = false;
    }
  }

  #replay(seconds) {
    this.#position = Math.min(this.last + 1, this.#position + seconds * this.speed);
    if (this.#paced.length && this.#position >= this.#newestLive) {
      this.#following = true;
      this.#tellActors();
    } else if (this.#position >= this.last + 1) {
      if (this.runs.some((run) => run.byHand)) this.seek(this.last);
      else if (!this.#growing) this.jumpToDeal();
    }
  }

  get #paced() {
    return this.runs.filter((run) => run.live && !run.byHand);
  }

  get #growing() {
    return this.runs.some((run) => run.growing);
  }

  get #newestLive() {
    return Math.max(...this.runs.map((run) => (run.live ? run.rounds.length : 0)));
  }

  #tellActors() {
    const action = this.playing && this.#following ? "play" : "pause";
    this.#send({ action, speed: this.#hurrying ? FULL_SPEED : this.speed });
  }

  #send(command) {
    for (const run of this.#paced) run.command(command).catch(alertUser);
  }
}
