import { parseNetwork } from '@coopmac/model';
import { isPreset } from '../presets.js';
import { withoutAbsent } from '../users.js';
import { createKeeper } from './keeping.js';
import { work, type Work } from './state.js';

/** Another release may have kept it, so it is read as a file is. */
function revive({ source, scenario, ...rest }: Work): Work {
  const original = withoutAbsent(parseNetwork(source.scenario));
  // As text, the two are no longer one object.
  const isOriginal = scenario === source.scenario || JSON.stringify(scenario) === JSON.stringify(source.scenario);
  return {
    ...rest,
    source: { ...source, scenario: original },
    scenario: isOriginal ? original : withoutAbsent(parseNetwork(scenario)),
  };
}

export function titleOfWork({ source, scenario }: Work): string {
  if (scenario !== source.scenario) return `${source.name}, edited`;
  return isPreset(source) ? '' : source.name;
}

export const keptWork = createKeeper('work', work, {
  revive,
  titleOf: titleOfWork,
  continues: (last, { source, scenario }) =>
    source === last.source && (scenario !== source.scenario || scenario === last.scenario),
});
