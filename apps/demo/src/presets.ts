import { generateScenario } from '@coopmac/generate';
import { mapPair, paperExample, type Scenario } from '@coopmac/model';

/** A scenario, and what the page says about where it came from. */
export interface Source {
  readonly name: string;
  readonly note: string;
  readonly scenario: Scenario;
}

interface Preset extends Omit<Source, 'scenario'> {
  make(): Scenario;
}

const [first, second] = paperExample.users;
const nothing = first.energy.map(() => 0);

export const presets: readonly Preset[] = [
  {
    name: 'The paper’s example',
    note: 'Ten slots of one second. Try raising an early harvest, or making the radios independent.',
    make: () => paperExample,
  },
  {
    name: 'A helpful partner',
    note: 'User 2 has energy and nothing to say, so it passes on what it overhears from user 1.',
    make: () => ({
      ...paperExample,
      users: [
        { ...first, data: undefined },
        { ...second, data: nothing },
      ],
    }),
  },
  {
    name: 'Small batteries',
    note: 'The paper’s example with batteries of 6 mJ: what does not fit is lost.',
    make: () => ({ ...paperExample, users: mapPair(paperExample.users, (user) => ({ ...user, battery: 0.006 })) }),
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

export function sourceOf(preset: Preset): Source {
  return { name: preset.name, note: preset.note, scenario: preset.make() };
}
