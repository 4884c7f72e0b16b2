import { generateScenario } from '@coopmac/generate';
import { paperExample, setField, setFields, type Scenario } from '@coopmac/model';

/** A scenario, and what the page says about where it came from. */
export interface Source {
  readonly name: string;
  readonly note: string;
  readonly scenario: Scenario;
}

interface Preset extends Omit<Source, 'scenario'> {
  make(): Scenario;
}

/** Round figures of the size that a low-power radio's data sheet gives. User 1 has less sun and a worse link. */
function realisticNode(): Scenario {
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

export const presets: readonly Preset[] = [
  {
    name: 'The paper’s example',
    note: 'Ten slots of one second. Try raising an early harvest, or making the radios independent.',
    make: () => paperExample,
  },
  {
    name: 'A helpful partner',
    note: 'User 2 has energy and nothing to say, so it passes on what it overhears from user 1.',
    make: () => setFields(paperExample, ['users[0].data=backlogged', 'users[1].data=0x']),
  },
  {
    name: 'Small batteries',
    note: 'The paper’s example with batteries of 6 mJ: what does not fit is lost.',
    make: () => setField(paperExample, 'battery', '6mJ'),
  },
  {
    name: 'Costly circuits',
    note: 'The paper’s example with radios that draw 3 mW while awake, and 3 mW more to listen.',
    make: () => setFields(paperExample, ['circuitPower=3mW', 'listenPower=3mW']),
  },
  {
    name: 'A realistic node (synthetic)',
    note: 'Two days of small solar sensors, with lossy amplifiers, leaky batteries and a deadline. The weather is random.',
    make: realisticNode,
  },
  {
    name: 'Bursts and fading (synthetic)',
    note: 'Random arrivals, over links whose gains change in every slot.',
    make: () => generateScenario({ seed: 3, slots: 24, fading: 'rayleigh', correlation: 0.7 }),
  },
  {
    name: 'A solar week (synthetic)',
    note: 'Hourly sunlight and traffic from a random model, not measured, with batteries of 120 J.',
    make: () => generateScenario({ seed: 2, energy: 'solar', slots: 7 * 24, battery: 120 }),
  },
  {
    name: 'A solar year (synthetic)',
    note: '8,760 hours of sunlight and traffic from a random model, not measured.',
    make: () => generateScenario({ seed: 2, energy: 'solar', slots: 365 * 24 }),
  },
];

export const isPreset = ({ name }: Source): boolean => presets.some((preset) => preset.name === name);

export function sourceOf(preset: Preset): Source {
  return { name: preset.name, note: preset.note, scenario: preset.make() };
}
