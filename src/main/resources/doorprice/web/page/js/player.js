import { alertUser } from "./dom.js";
import { mayMove, PHASES, PURCHASE } from "./phases.js";

/** Rounds a second. Below 1, a round is played in its phases. */
export const SPEEDS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 25, 100, 1000];
const FULL_SPEED = SPEEDS.at(-1);
// For a phase that was stepped into, and for the answer to a person's own prices.
const PHASES_A_SECOND = 0.7;
// A hidden tab draws nothing, and on its return skips what it is this far behind a live run.
const MAX_LAG = 2 * PHASES;

/**
 * Which round and phase are on screen, for one run or two. Recorded rounds are replayed here. At the
 * newest round of a live run the player follows instead: the server keeps the pace, and pausing
 * pauses the actors.
 */
export class Player {
  playing = false;
  /** Each run shows its own deal, rather than all the same round. */
  atDeal = false;
  // The phases that have passed since the run began, and where a step by phase will stop.
  #position = 0;
  #stepEnd = null;
  #following = false;
  #hurrying = false;

  constructor(runs, place) {
    this.runs = runs;
    const paced = this.#paced[0];
    const isNew = paced?.rounds.length === 0 && paced.progress.live.paused;
    // The actors' speed is not the reader's while they hurry to the deal.
    const atFullSpeed = paced?.progress.live.speed === FULL_SPEED;
    const speed =
      paced && !isNew && !(atFullSpeed && place.speed) ? paced.progress.live.speed : place.speed;
    this.speed = SPEEDS.includes(speed) ? speed : SPEEDS[0];
    this.playing = place.playing;
    if (place.round != null)
      this.#position = PHASES * (place.round - 1) + Math.min(PHASES, place.phase || PHASES);
    if (runs.some((run) => run.live)) {
      const moving = paced != null && !paced.progress.live.paused;
      // A paused place stays put, whatever the actors have done since or do next.
      const wasFollowing = (place.playing || this.#byHand) && this.#position >= this.#liveEnd;
      this.#following = place.round == null || wasFollowing || (place.playing && moving);
      if (this.#following) [this.playing, this.#position] = [moving, this.#liveEnd];
      this.#hurrying = this.#following && moving && atFullSpeed && this.speed !== FULL_SPEED;
      if (isNew && place.round == null) this.play();
    } else {
      this.atDeal = place.round == null;
      this.playing &&= !this.atDeal;
    }
  }

  get last() {
    return Math.max(...this.runs.map((run) => run.rounds.length));
  }

  get round() {
    if (this.atDeal) return this.runs[0].dealRound;
    return Math.min(this.last, Math.max(1, Math.ceil(this.#position / PHASES)));
  }

  /**
   * The `round` and `phase`, from 1, to come back to after a reload; they may not have been read yet.
   * There are none at the deal, on the way to it, or before a live run's first round.
   */
  get bookmark() {
    if (this.atDeal || this.#hurrying || (this.#following && this.#position === 0)) return {};
    const reached = this.#growing ? this.#position : Math.min(this.#position, this.#end);
    const passed = Math.max(1, Math.ceil(reached));
    return { round: Math.ceil(passed / PHASES), phase: passed % PHASES || null };
  }

  /** A run's round `number`, its `phase`, and the `progress` of that phase. */
  placeOf(run) {
    const number = this.atDeal ? run.dealRound : Math.min(this.round, run.rounds.length);
    const passed = this.#position - PHASES * (number - 1);
    if (this.atDeal || this.#skipsPhases || number === 0 || passed >= PHASES)
      return { number, phase: PURCHASE, progress: 1 };
    const phase = Math.max(0, Math.ceil(passed) - 1);
    return { number, phase, progress: passed - phase };
  }

  toggle() {
    if (this.playing) this.pause();
    else this.play();
  }

  play() {
    if (this.atDeal || (this.#position >= this.#end && !this.#growing)) this.#position = 0;
    this.atDeal = false;
    this.playing = true;
    this.#stepEnd = null;
    if (this.#following) this.#tellActors();
  }

  pause() {
    const wasMoving = this.playing && this.#following;
    if (this.#skipsPhases) this.#position = PHASES * this.round;
    else if (wasMoving) this.#following = false;
    this.playing = this.#hurrying = false;
    this.#stepEnd = null;
    if (wasMoving) this.#tellActors();
  }

  /** Goes to the end of another round; a step forward first ends the round on screen. */
  step(by) {
    const isWhole = this.atDeal || this.#skipsPhases || this.#position >= PHASES * this.round;
    if (by > 0 && !isWhole) {
      this.seek(this.round);
    } else if (by > 0 && this.#paced.length && PHASES * this.round === this.#liveEnd) {
      this.pause();
      this.#following = true;
      this.#send({ action: "step" });
    } else {
      this.seek(this.round + by);
    }
  }

  /** Plays the next phase and stops, or goes back to the end of the one before. */
  stepPhase(by) {
    const stepEnd = this.#stepEnd;
    this.pause();
    const from = this.atDeal
      ? PHASES * this.round
      : (stepEnd ?? Math.min(this.#position, this.#end));
    this.atDeal = this.#following = false;
    this.#position = Math.min(this.#end, by > 0 ? from : Math.max(1, Math.ceil(from) - 1));
    if (by < 0) return;
    this.#stepEnd = Math.floor(from) + 1;
    if (from === this.#liveEnd) this.#send({ action: "step" });
  }

  /** Plays one phase of the round on screen, and stops. */
  showPhase(phase) {
    this.seek(this.round);
    this.#following = false;
    this.#stepEnd = PHASES * (this.round - 1) + phase + 1;
    // Just inside the phase, as its very start is the end of the one before.
    this.#position = this.#stepEnd - 1 + 1e-6;
  }

  seek(round) {
    this.pause();
    this.atDeal = false;
    this.#position = PHASES * Math.min(this.last, Math.max(1, round));
    this.#following = this.runs.some((run) => run.live) && this.#position === this.#liveEnd;
  }

  /** Shows each new round as it is played. */
  follow() {
    this.atDeal = false;
    this.#following = true;
    this.#position = this.#liveEnd;
    this.#stepEnd = null;
  }

  /** A live run has no deal yet, so it is first played to its end at full speed. */
  jumpToDeal() {
    if (this.#paced.length) {
      this.follow();
      this.playing = this.#hurrying = true;
      this.#tellActors();
    } else {
      this.playing = this.#following = false;
      this.#stepEnd = null;
      this.atDeal = true;
    }
  }

  setSpeed(speed) {
    if (this.#skipsPhases) this.#position = PHASES * this.round;
    this.speed = speed;
    this.#hurrying = false;
    this.#tellActors();
  }

  changeSpeed(by) {
    this.setSpeed(SPEEDS[SPEEDS.indexOf(this.speed) + by] ?? this.speed);
  }

  /** Moves on by this much time. */
  advance(seconds) {
    if (this.#stepEnd != null) this.#finishStep(seconds);
    else if (this.#following) this.#keepUp(seconds);
    else if (this.playing) this.#replay(seconds);
  }

  #finishStep(seconds) {
    const reached = mayMove() ? this.#position + seconds * PHASES_A_SECOND : Infinity;
    this.#position = Math.min(this.#stepEnd, this.#end, reached);
    const mayGoOn = this.#growing && !this.#byHand;
    if (this.#position === this.#stepEnd || (this.#position === this.#end && !mayGoOn))
      this.#stepEnd = null;
  }

  #keepUp(seconds) {
    if (!this.runs.some((run) => run.live)) {
      this.#following = false;
      if (this.#hurrying || !this.playing) this.jumpToDeal();
      this.#hurrying = false;
      return;
    }
    const inPhases = this.playing ? !this.#skipsPhases : this.#byHand && mayMove();
    const passed = seconds * (this.playing ? PHASES * this.speed : PHASES_A_SECOND);
    const reached = Math.max(this.#position + passed, this.#liveEnd - MAX_LAG);
    this.#position = inPhases ? Math.min(this.#liveEnd, reached) : this.#liveEnd;
    // Another tab may have paused or resumed the same run.
    const paced = this.#paced;
    if (paced.length && paced.every((run) => run.pending === 0)) {
      this.playing = paced.some((run) => !run.progress.live.paused);
    }
  }

  #replay(seconds) {
    // A recorded run beside a live one may go on past the newest live round.
    const followFrom = this.#position <= this.#liveEnd ? this.#liveEnd : this.#end;
    const reached = this.#position + seconds * PHASES * this.speed;
    // A bookmark may lie beyond the rounds that have been read.
    this.#position = Math.min(Math.max(this.#end, this.#position), reached);
    if (this.#paced.length && this.#position >= followFrom) {
      this.#position = this.#liveEnd;
      this.#following = true;
      this.#tellActors();
    } else if (this.#position >= this.#end) {
      if (this.#byHand) this.seek(this.last);
      else if (!this.#growing) this.jumpToDeal();
    }
  }

  get #skipsPhases() {
    return this.playing && (this.speed >= 1 || this.#hurrying);
  }

  get #paced() {
    return this.runs.filter((run) => run.live && !run.byHand);
  }

  get #byHand() {
    return this.runs.some((run) => run.byHand);
  }

  get #growing() {
    return this.runs.some((run) => run.growing);
  }

  get #end() {
    return PHASES * this.last;
  }

  get #liveEnd() {
    return PHASES * Math.max(...this.runs.map((run) => (run.live ? run.rounds.length : 0)));
  }

  #tellActors() {
    const action = this.playing && this.#following ? "play" : "pause";
    // With nothing left to show, the next round need not wait for its turn.
    const isIdle = !this.#skipsPhases && this.#position >= this.#liveEnd;
    if (action === "play" && isIdle) this.#send({ action: "step" });
    this.#send({ action, speed: this.#hurrying ? FULL_SPEED : this.speed });
  }

  #send(command) {
    for (const run of this.#paced) run.command(command).catch(alertUser);
  }
}
