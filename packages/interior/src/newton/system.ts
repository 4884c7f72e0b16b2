import type { Point } from '../path/point.js';
import type { Chain } from '../problem/presolve.js';
import { STORES } from '../problem/stores.js';
import { SERIES } from './series.js';
import { BLOCK, type Ladder } from './sweep.js';

/** A point with all that Newton's method works out about it. Each layer's file defines its own symbols. */
export interface System {
  readonly chain: Chain;
  readonly point: Point;
  /** What each node receives, less what it gives out. It is zero at a feasible point. */
  readonly balance: Float64Array;
  /** The same after the flows' changes at unchanged prices. */
  readonly supplied: Float64Array;
  /** By how much each store's price differs from the sum of its multipliers. */
  readonly drift: Float64Array;
  /** The change of the four prices that each phase sees. */
  readonly phasePrice: Float64Array;
  /** Each phase's block and its inflow to the stores. They are the ladder's own where each epoch is one phase. */
  readonly blocks: Float64Array;
  readonly inflows: Float64Array;
  readonly ladder: Ladder;
  readonly solos: Readonly<
    Record<'time' | 'x' | 'e' | 'idle' | 'inSlack' | 'inNats' | 'give' | 'pace' | 'use' | 'ease', Float64Array>
  >;
  readonly channel: Readonly<
    Record<'own' | 'e' | 'y' | 'slope' | 'snr' | 'strayZ' | 'invH' | 'invZ' | 't' | 'b' | 'invTheta', Float64Array>
  >;
  readonly peaks: Readonly<Record<'residual' | 'series' | 'unused', Float64Array>>;
  readonly shares: Readonly<
    Record<
      'B' | 'A' | 'profit' | 'push' | 'give' | 'snrPrice' | 'use' | 'ease' | 'meanUse' | 'invEase' | 'spareTime',
      Float64Array
    >
  >;
  readonly flows: Readonly<Record<'residual' | 'ease' | 'pull' | 'drag' | 'series', Float64Array>>;
}

export function allocateSystem(chain: Chain, point: Point): System {
  const { epochs, network } = chain;
  const { phases } = chain.radio;
  const { workspace } = chain.problem;
  const take = (count: number): Float64Array => workspace.numbers(count);
  const limits = chain.peaked ? 2 * phases : 0;
  const [times, sleeps] = chain.shared ? [phases, epochs] : [0, 0];
  const balance = take(point.price.length);
  const [blocks, inflows] = [take(BLOCK * phases), take(STORES * phases)];
  const solos = chain.solos.invH.length;
  return {
    chain,
    point,
    balance,
    supplied: network.flows > 0 ? take(balance.length) : balance,
    drift: take(STORES * epochs),
    phasePrice: take(chain.shared || chain.peaked || network.busOffset > 0 ? STORES * phases : 0),
    blocks,
    inflows,
    solos: {
      time: take(solos),
      x: take(solos),
      e: take(solos),
      idle: take(solos),
      inSlack: take(solos),
      inNats: take(solos),
      give: take(solos),
      pace: take(solos),
      use: take(solos),
      ease: take(solos),
    },
    ladder: {
      M: chain.shared ? take(BLOCK * epochs) : blocks,
      inflow: chain.shared ? take(STORES * epochs) : inflows,
      D: take(STORES * epochs),
      target: take(STORES * epochs),
      factors: take(BLOCK * epochs),
      carry: chain.supply.carry,
    },
    channel: {
      own: take(2 * phases),
      e: take(2 * phases),
      y: take(phases),
      slope: take(2 * phases),
      snr: take(phases),
      strayZ: take(3 * phases),
      invH: take(3 * phases),
      invZ: take(3 * phases),
      t: take(2 * phases),
      b: take(STORES * phases),
      invTheta: take(phases),
    },
    peaks: { residual: take(limits), series: take(SERIES * limits), unused: take(chain.shared ? limits : 0) },
    shares: {
      B: take(2 * times),
      A: take(times),
      profit: take(times),
      push: take(2 * times),
      give: take(2 * times),
      snrPrice: take(times),
      use: take(STORES * times),
      ease: take(times),
      meanUse: take(STORES * sleeps),
      invEase: take(sleeps),
      spareTime: take(sleeps),
    },
    flows: {
      residual: take(network.flows),
      ease: take(network.flows),
      pull: take(network.flows),
      drag: take(network.flows),
      series: take((SERIES * (network.flows - network.firstCharge)) / 2),
    },
  };
}
