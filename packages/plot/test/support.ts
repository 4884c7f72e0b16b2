import { generateScenario } from '@coopmac/generate';
import { durationAt, isAwake, mapPair, rateLimits, total } from '@coopmac/model';
import { parseHTML } from 'linkedom';
import { SaxesParser } from 'saxes';

export const year = generateScenario({ energy: 'solar', slots: 8760, battery: 60 });

export const ALL_CHARTS = 'data energy power modes prices battery queue energy-account data-account'.split(' ');

export const rounded = (points) => points.map((point) => point.map((value) => Math.round(value * 100) / 100 + 0));

/** A result to draw, with no solver: each user spends half its battery, a third of that on the beam. */
export function halfBatteryResult(scenario) {
  const users = mapPair(scenario.users, (user, k) => {
    const part = { bits: [], ownPower: [], commonPower: [], energyPrice: [], dataPrice: [] };
    let [level, queue] = [0, 0];
    for (let slot = 0; slot < scenario.slots; slot++) {
      level = Math.min(user.battery ?? Infinity, level + user.energy[slot]) / 2;
      queue += user.data?.[slot] ?? Infinity;
      const own = (2 * level) / 3 / scenario.slotDuration;
      const bits = Math.min(queue, rateLimits(scenario, slot, [own, own], [0, 0]).each[k] / 2);
      queue -= bits;
      part.bits.push(bits);
      part.ownPower.push(own);
      part.commonPower.push(own / 2);
      part.energyPrice.push((1e8 * (2 + k)) / (1 + slot / scenario.slots));
      part.dataPrice.push(slot < scenario.slots / 2 ? 0.25 : 0);
    }
    return part;
  });
  return { status: 'approximate', objective: 4.5e6, users };
}

/** Every text of an SVG file. Throws where the file is not well-formed XML. */
export function textsOf(file) {
  const texts = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('text', (text) => text.trim() && texts.push(text));
  parser.write(file).close();
  return texts;
}

export const render = (chart, options = {}) =>
  chart.render({ document: parseHTML('<html></html>').document, ...options });

/** The panels of a chart. Each maps the points of a drawn path back to the units of its axes. */
export function panelsOf(chart, options) {
  return [...render(chart, options).querySelectorAll('svg')].map((svg) => {
    const [x, y] = [svg.scale('x'), svg.scale('y')];
    const paths = (kind) =>
      [...svg.querySelectorAll(`[aria-label="${kind}"] path`)].map((path) =>
        [...path.getAttribute('d').matchAll(/([-\d.]+),([-\d.]+)/g)].map((m) => [x.invert(+m[1]), y.invert(+m[2])]),
      );
    return { svg, x, y, lines: paths('line'), areas: paths('area') };
  });
}

/**
 * A schedule with phases, and no solver. Each slot gives the modes these shares, scaled by `busy(slot)`. A user that is
 * awake radiates `watts`, half of it on the beam where it cooperates, and sends `rate` bits a second.
 */
export function phasedResult(scenario, shares, { watts = 1e-3, rate = 1e5, busy = () => 1 } = {}) {
  const slots = Array.from({ length: scenario.slots }, (_, slot) => slot);
  const phases = Object.entries(shares).map(([mode, whole]) => {
    const share = slots.map((slot) => whole * busy(slot));
    const beam = mode === 'cooperative' ? 0.5 : 0;
    const users = [0, 1].map((user) => {
      const awake = Number(isAwake(mode, user));
      return {
        bits: slots.map((slot) => awake * rate * share[slot] * durationAt(scenario, slot)),
        ownPower: slots.map(() => awake * watts * (1 - beam)),
        commonPower: slots.map(() => awake * watts * beam),
      };
    });
    return { mode, share, users };
  });
  const users = [0, 1].map((user) => {
    const sum = (term) =>
      slots.map((slot) => total(phases.map(({ share, users }) => term(users[user], slot, share[slot]))));
    return {
      bits: sum((sent, slot) => sent.bits[slot]),
      ownPower: sum((sent, slot, share) => share * sent.ownPower[slot]),
      commonPower: sum((sent, slot, share) => share * sent.commonPower[slot]),
      energyPrice: slots.map(() => 1e8 * (1 + user)),
      dataPrice: slots.map(() => 0.25),
    };
  });
  return { status: 'approximate', objective: total(users.flatMap(({ bits }) => bits)), users, phases };
}
