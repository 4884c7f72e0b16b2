import type { Network } from '@coopmac/model';
import type { JSX } from 'preact';
import { download } from '../download.js';
import { Icon } from './icon.js';

export const SCENARIO_FILE = 'scenario.json';

export function ScenarioButton({ of }: { of: Network }): JSX.Element {
  function save(): void {
    download(SCENARIO_FILE, 'application/json', JSON.stringify(of));
  }
  return (
    <button class="quiet" title="Download the scenario" onClick={save}>
      <Icon name="download" /> Scenario
    </button>
  );
}
