import { generateScenario, rayleighFading, solarArrivals } from '@coopmac/generate';
import { paperExample, parseNetwork, setField, setFields, type Network } from '@coopmac/model';

/** A scenario, and what the page says about where it came from. */
export interface Source {
  readonly name: string;
  readonly note: string;
  readonly scenario: Network;
}

interface Preset extends Omit<Source, 'scenario'> {
  /** Its heading in the list. */
  readonly group: string;
  make(): Network;
}

/** Round figures of the size that a low-power radio's data sheet gives. User 1 has less sun and a worse link. */
function realisticNode(): Network {
  const arrivals = generateScenario({
    seed: 2,
    energy: 'solar',
    slots: 48,
    meanPower: [4e-3, 8e-3],
    meanRate: 6e3,
    activity: 0.6,
  });
  return setFields(arrivals, [
    ...['scheme=adaptive', 'bandwidth=125kHz', 'receiverNoise=-120dBm', 'partnerNoise=-120dBm'],
    ...['users[0].receiverGain=-140dB', 'users[1].receiverGain=-134dB', 'partnerGain=-120dB'],
    ...['peakPower=25mW', 'circuitPower=12mW', 'listenPower=6mW', 'amplifierEfficiency=35%'],
    ...['battery=100J', 'storageEfficiency=85%', 'leakage=5%/day', 'bypass=true', 'deadline=6h'],
  ]);
}

/** Typical of a LoRa chip at 14 dBm and 3.3 V, and the figures of no one product. */
export const LORA_PACKETS = Object.entries({ 7: -123, 9: -129, 12: -137 }).map(([factor, dBm]) => ({
  name: `SF${factor}`,
  payload: '20 B',
  lora: { spreadingFactor: Number(factor) },
  draw: '148.5 mW',
  overhead: '3 mJ',
  power: '14 dBm',
  sensitivity: `${dBm} dBm`,
}));

/** Hours of sunlight of this mean power, and of a gain that fades around this many decibels. */
function loraNode(seed: number, slots: number, meanPower: number, decibels: number): object {
  return {
    energy: solarArrivals({ seed, slots, slotDuration: 3600, meanPower }),
    data: '20 B every 10 min',
    receiverGain: rayleighFading({ seed, slots, mean: 10 ** (decibels / 10), correlation: 0.8 }),
    partnerGain: '-125 dB',
    ...{ voltage: '3.3 V', sleepPower: '10 uA', battery: '12 J', initialCharge: '50%', reserve: '10%' },
    ...{ dutyCycle: '1%', deadline: '12 h', packets: LORA_PACKETS },
  };
}

/** The noise and the bandwidth count only once the reader takes the packets away. */
const LORA_BAND = { slotDuration: '1 h', bandwidth: '125 kHz', receiverNoise: '-117 dBm', partnerNoise: '-117 dBm' };

function loraRelay(): Network {
  const users = [loraNode(4, 96, 0.8e-4, -150), { ...loraNode(5, 96, 1.5e-4, -128), battery: '30 J' }];
  const network = parseNetwork({ ...LORA_BAND, scheme: 'adaptive', users });
  return setField(network, 'listenPower', '11 mA');
}

function twoHops(): Network {
  const [source, relay] = paperExample.users;
  const users = [{ energy: source.energy }, { energy: relay.energy, buffer: '0.5 Mbit' }];
  return parseNetwork({ ...paperExample, scheme: undefined, channel: 'multi-hop', users });
}

function fourUsers(): Network {
  const pairs = [6, 7].map((seed) => generateScenario({ seed, slots: 16, fading: 'rayleigh', correlation: 0.7 }));
  return parseNetwork({
    ...pairs[0],
    scheme: 'adaptive',
    weights: undefined,
    users: pairs.flatMap(({ users }) => users),
  });
}

export const presets: readonly Preset[] = [
  {
    name: 'The paper’s example',
    group: 'The paper’s radios',
    note: 'Ten slots of one second. Try raising an early harvest. The list goes on to LoRa nodes, relays and more users.',
    make: () => paperExample,
  },
  {
    name: 'A helpful partner',
    group: 'The paper’s radios',
    note: 'User 2 has energy and nothing to say, so it passes on what it overhears from user 1.',
    make: () => setFields(paperExample, ['users[0].data=backlogged', 'users[1].data=0x']),
  },
  {
    name: 'Small batteries',
    group: 'The paper’s radios',
    note: 'The paper’s example with batteries of 6 mJ: what does not fit is lost.',
    make: () => setField(paperExample, 'battery', '6mJ'),
  },
  {
    name: 'Costly circuits',
    group: 'Real radios',
    note: 'The paper’s example with radios that draw 3 mW while awake, and 3 mW more to listen.',
    make: () => setFields(paperExample, ['circuitPower=3mW', 'listenPower=3mW']),
  },
  {
    name: 'A realistic node (synthetic)',
    group: 'Real radios',
    note: 'Two days of small solar sensors, with lossy amplifiers, leaky batteries and a deadline. The weather is random.',
    make: realisticNode,
  },
  {
    name: 'A LoRa node (synthetic)',
    group: 'Real radios',
    note: 'A week of a solar sensor that reports every ten minutes. Raise its sleep power, under “Real radios”, until it dies.',
    make: () => parseNetwork({ ...LORA_BAND, users: [loraNode(4, 168, 1.2e-4, -142)] }),
  },
  {
    name: 'A LoRa relay (synthetic)',
    group: 'Networks',
    note: 'User 1 is far from the gateway, and user 2 has sun to spare. It forwards user 1’s packets where that pays.',
    make: loraRelay,
  },
  {
    name: 'Two hops',
    group: 'Networks',
    note: 'User 1 reaches the receiver only through user 2, a relay with a small buffer. They take turns.',
    make: twoHops,
  },
  {
    name: 'Four users (synthetic)',
    group: 'Networks',
    note: 'Random arrivals over fading links. In each slot the optimum chooses who partners with whom.',
    make: fourUsers,
  },
  {
    name: 'Bursts and fading (synthetic)',
    group: 'Longer runs',
    note: 'Random arrivals, over links whose gains change in every slot.',
    make: () => generateScenario({ seed: 3, slots: 24, fading: 'rayleigh', correlation: 0.7 }),
  },
  {
    name: 'A solar week (synthetic)',
    group: 'Longer runs',
    note: 'Hourly sunlight and traffic from a random model, not measured, with batteries of 120 J.',
    make: () => generateScenario({ seed: 2, energy: 'solar', slots: 7 * 24, battery: 120 }),
  },
  {
    name: 'A solar year (synthetic)',
    group: 'Longer runs',
    note: '8,760 hours of sunlight and traffic from a random model, not measured.',
    make: () => generateScenario({ seed: 2, energy: 'solar', slots: 365 * 24 }),
  },
];

export const isPreset = ({ name }: Source): boolean => presets.some((preset) => preset.name === name);

export function sourceOf(preset: Preset): Source {
  return { name: preset.name, note: preset.note, scenario: preset.make() };
}
