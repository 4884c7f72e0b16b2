import { generateScenario } from '@coopmac/generate';
import { mapPair, rateLimits } from '@coopmac/model';
import { parseHTML } from 'linkedom';
import { SaxesParser } from 'saxes';

export const year = generateScenario({ energy: 'solar', slots: 8760, battery: 60 });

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
