import { finish } from '../finish/finish.js';
import { guessFromPoint, type Guess } from '../warm/guess.js';
import { Path } from '../path/path.js';
import type { Point } from '../path/point.js';
import { epochsAt, exactEpochs, findCuts } from '../problem/epochs.js';
import { missedWorth } from './choice.js';
import { presolve, type Chain } from '../problem/presolve.js';
import { TUNING } from '../tuning.js';

const { CHOICE_AGAIN, MISSED } = TUNING.choice;
const { ROUGH_GAP, CLEAR_GAP, FINISH_AGAIN } = TUNING.search;

/** A point that may be replayed into a schedule. An exact one is on the boundary. */
export interface Candidate {
  readonly chain: Chain;
  readonly point: Point;
  readonly exact?: boolean;
}

export interface Goals {
  /** The estimated gap from which each point is a candidate, and the widest at which an exact finish is tried. */
  readonly gap: number;
  readonly finishGap: number;
  /** The least gap at which a warm path begins. */
  readonly warmGap: number;
  readonly outOfTime: () => boolean;
}

const withAllPhases = (chain: Chain): Chain =>
  chain.choice ? presolve(chain.problem, exactEpochs(chain.problem)) : chain;

/** Follows one path after another, on finer and finer epochs. */
export class Search {
  path: Path;
  /** The path of the round before, which may be the better one when the search is stopped. */
  earlier: Path | undefined;
  /** Whether nothing is left to try. */
  exhausted = false;
  private roughLookDue = true;
  private finishDue: number;
  private choiceDue: number = CHOICE_AGAIN;

  constructor(
    chain: Chain,
    guess: Guess | undefined,
    private readonly goals: Goals,
  ) {
    this.path = new Path(chain, false, guess, goals.warmGap);
    this.finishDue = this.firstFinishGap();
  }

  /** Takes one iteration, and returns a candidate if one is worth its proof. */
  advance(): Candidate | undefined {
    const { path } = this;
    const { chain } = path;
    if (path.rightGuess) {
      const point = path.rightGuess;
      path.rightGuess = undefined;
      if (!findCuts(chain, point)) return { chain, point, exact: true };
    }
    const canGoOn = path.gap() <= this.finishDue || path.advance();
    const gap = path.gap();
    const close = (!canGoOn && !path.warm) || gap <= this.goals.gap;
    let cuts = close || (this.roughLookDue && gap <= ROUGH_GAP) ? findCuts(chain, path.point) : undefined;
    if (gap <= ROUGH_GAP) this.roughLookDue = false;

    if (chain.choice && canGoOn && (gap <= this.choiceDue || gap <= this.finishDue || close)) {
      this.choiceDue = gap * CHOICE_AGAIN;
      if (missedWorth(path, chain.choice) > MISSED * gap * path.sent) {
        this.restart(new Path(withAllPhases(chain), false, guessFromPoint(chain, path.point), this.goals.warmGap));
        return undefined;
      }
    }
    let exact: Point | undefined;
    if (!cuts && gap <= this.finishDue) {
      this.finishDue = gap * FINISH_AGAIN;
      exact = finish(path, this.goals.outOfTime);
      if (exact) cuts = findCuts(chain, exact);
    }
    if (cuts) {
      const guess = !path.careful ? guessFromPoint(chain, exact ?? path.point) : undefined;
      this.restart(
        new Path(presolve(chain.problem, epochsAt(chain.problem, cuts)), path.careful, guess, this.goals.warmGap),
      );
      return undefined;
    }
    if (!canGoOn) {
      // Where many schedules tie, a hasty path can run out of digits. One that is careful throughout rarely does.
      if (path.careful) this.exhausted = true;
      else this.restart(new Path(path.warm ? chain : withAllPhases(chain), !path.warm));
    }
    if (exact) return { chain, point: exact, exact: true };
    return close ? path : undefined;
  }

  /** One more try of the exact finish, unless the last was from this very point. */
  lastFinish(): Candidate | undefined {
    const { path } = this;
    const gap = path.gap();
    if (!(gap <= this.firstFinishGap()) || gap * FINISH_AGAIN === this.finishDue) return undefined;
    const point = finish(path, this.goals.outOfTime);
    return point && { chain: path.chain, point, exact: true };
  }

  private firstFinishGap(): number {
    const { exact, radio, solos } = this.path.chain;
    return Math.min(
      CLEAR_GAP / Math.sqrt(radio.phases + solos.invH.length),
      exact ? 1 : ROUGH_GAP,
      this.goals.finishGap,
    );
  }

  private restart(path: Path): void {
    this.earlier = this.path;
    this.path = path;
    this.roughLookDue = true;
    this.finishDue = this.firstFinishGap();
  }
}
