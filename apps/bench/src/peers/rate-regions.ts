/**
 * Shannon's rate regions as cones. With θ a mode's share of the slot, and rates x in nats and powers p all taken as
 * means over the slot, each limit has the form x ≤ θ·ln(1 + SNR/θ), which is an exponential cone.
 */
import { gainAt, gainBetween } from '@coopmac/model';
import { isWanted, type Block, type Cast, type Place } from './block.js';
import { addNonnegative, addVariable, sum, times, ZERO, type Affine } from './conic-program.js';

/** The SNR for one unit of the sender's power, at the gain of the user `from`: at the receiver, or at the user `to`. */
function snrPerUnit({ network, radios, slot }: Place, sender: number, to?: number, from = sender): number {
  const gain = to === undefined ? network.users[from].receiverGain : gainBetween(network, from, to);
  return (
    (radios[sender].watts * gainAt(gain, slot)) / (to === undefined ? network.receiverNoise : network.partnerNoise)
  );
}

// A user that cannot send has no variables. Pinned ones leave the cones no interior, which costs the peers digits.
const canSend = ({ network, radios, slot }: Place, user: number): boolean =>
  radios[user].powered[slot] > 0 && network.users[user].peakPower !== 0;

const variableIf = ({ program }: Place, exists: boolean): Affine => (exists ? addNonnegative(program) : ZERO);

/** rate ≤ θ·ln(1 + snr/θ), as θ·exp(rate/θ − ln c) ≤ (θ + snr)/c. With c = 1 + the usual SNR, both sides are near θ. */
function addRateLimit({ program, radios }: Place, users: number[], rate: Affine, snr: Affine, share: Affine): void {
  if (rate.terms.length === 0) return;
  const burst = Math.min(...users.map((user) => radios[user].burst));
  const c = snr.terms.reduce((value, [, coefficient]) => value + burst * coefficient, 1);
  program.exponential.push([sum(rate, times(-Math.log(c), share)), share, times(1 / c, sum(share, snr))]);
}

/** Keeps a user's power within θ·peak, and returns the watts that its amplifier draws. */
function addAmplifier({ program, network, radios }: Place, user: number, power: Affine, share: Affine): Affine {
  const { peakPower, amplifierEfficiency = 1 } = network.users[user];
  const { watts } = radios[user];
  if (peakPower && power.terms.length > 0) program.nonnegative.push(sum(share, times(-watts / peakPower, power)));
  return times(watts / amplifierEfficiency, power);
}

/** The paper's mode: each own message reaches the partner, and both reach the receiver with a beam of z ≤ 2·√(q1·q2). */
export function addPair(place: Place, mode: Cast, share: Affine): Block {
  const { program, network, radios, unitRate, slot } = place;
  const parts = mode.senders.map((user, k) => {
    const g =
      mode.senders.length === 2
        ? snrPerUnit(place, user, mode.senders[1 - k])
        : (radios[user].watts * gainAt(network.users[user].partnerGain, slot)) / network.partnerNoise;
    const sends = canSend(place, user);
    const rate = variableIf(place, sends && g > 0 && isWanted(place, mode.streams[k]));
    const [own, common] = [variableIf(place, sends), variableIf(place, sends)];
    addRateLimit(place, [user], rate, times(g, own), share);
    return { rate, own, common, power: sum(own, common), h: sends ? snrPerUnit(place, user) : 0 };
  });
  const snr = parts.map(({ h, power }) => times(h, power));
  const [first, second = { common: ZERO, h: 0 }] = parts;
  if (first.h * second.h > 0) {
    const z = addVariable(program);
    program.secondOrder.push([sum(first.common, second.common), sum(first.common, times(-1, second.common)), z]);
    snr.push(times(Math.sqrt(first.h * second.h), z));
  }
  const rates = parts.map(({ rate }) => rate);
  const sending = mode.senders.filter((user) => canSend(place, user));
  addRateLimit(place, sending, sum(...rates), sum(...snr), share);
  return {
    mode,
    share,
    rates,
    draws: parts.map(({ power }, k) => addAmplifier(place, mode.senders[k], power, share)),
    setting: (valueOf) =>
      (['own', 'common', 'rate'] as const).flatMap((name) =>
        [0, 1].map((k) =>
          k < parts.length ? valueOf(parts[k][name]) * (name === 'rate' ? unitRate : radios[mode.senders[k]].watts) : 0,
        ),
      ),
  };
}

/** Users at once: every subset of them has a limit on its sum rate. */
export function addGroup(place: Place, mode: Cast, share: Affine): Block {
  const parts = mode.senders.map((user, k) => {
    const h = snrPerUnit(place, user);
    const sends = canSend(place, user) && h > 0 && isWanted(place, mode.streams[k]);
    return { user, h, rate: variableIf(place, sends), power: variableIf(place, sends) };
  });
  const sending = parts.filter(({ rate }) => rate !== ZERO);
  for (let chosen = 1; chosen < 2 ** sending.length; chosen++) {
    const subset = sending.filter((_, k) => (chosen >> k) & 1);
    const users = subset.map(({ user }) => user);
    const snr = sum(...subset.map(({ h, power }) => times(h, power)));
    addRateLimit(place, users, sum(...subset.map(({ rate }) => rate)), snr, share);
  }
  return {
    mode,
    share,
    rates: parts.map(({ rate }) => rate),
    draws: parts.map(({ user, power }) => addAmplifier(place, user, power, share)),
    setting: (valueOf) => [
      ...parts.map(({ user, power }) => place.radios[user].watts * valueOf(power)),
      ...parts.map(({ rate }) => place.unitRate * valueOf(rate)),
    ],
  };
}

/**
 * One sender's streams, of which a plain link has one. In order of rising noise N = 1/h, they take the power
 * Σ (N_k − N_before)·(exp(the rates from k on) − 1), and each term is one cone.
 */
export function addSuperposition(place: Place, mode: Cast, share: Affine): Block {
  const [sender] = mode.senders;
  const streams = mode.streams.map((stream) => {
    const h = snrPerUnit(place, sender, stream.to, stream.from);
    return { noise: 1 / h, rate: variableIf(place, canSend(place, sender) && h > 0 && isWanted(place, stream)) };
  });
  const sent = streams.filter(({ rate }) => rate !== ZERO).sort((a, b) => a.noise - b.noise);
  const layers = sent.map(({ noise }, k) => {
    const step = noise - (k > 0 ? sent[k - 1].noise : 0);
    const power = variableIf(place, step > 0);
    const onward = sum(...sent.slice(k).map(({ rate }) => rate));
    if (step > 0) addRateLimit(place, [sender], onward, times(1 / step, power), share);
    return { step, power };
  });
  return {
    mode,
    share,
    rates: streams.map(({ rate }) => rate),
    draws: [addAmplifier(place, sender, sum(...layers.map(({ power }) => power)), share)],
    setting(valueOf) {
      // The power follows from the rates, and grows so fast that they must first be cut to the cones.
      const most = layers.map(({ step, power }) => (step > 0 ? Math.log1p(valueOf(power) / step) : Infinity));
      const nats = new Map<unknown, number>();
      for (let k = sent.length - 1, later = 0; k >= 0; k--) {
        const rate = Math.max(0, Math.min(valueOf(sent[k].rate), Math.min(...most.slice(0, k + 1)) - later));
        nats.set(sent[k], rate);
        later += rate;
      }
      return streams.map((stream) => place.unitRate * (nats.get(stream) ?? 0));
    },
  };
}
