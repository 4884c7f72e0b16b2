import '@fontsource-variable/inter';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/editor.css';
import './styles/bars.css';
import './styles/results.css';
import './styles/upload.css';
import { parseScenario } from '@coopmac/model';
import { render } from 'preact';
import { App } from './components/app.js';
import { followScenario } from './results/lanes.js';
import { sweepChoice } from './results/sweep-choice.js';
import { followAddress } from './session/address.js';
import { keep } from './session/keeping.js';
import { followShortcuts } from './session/shortcuts.js';
import { work, type Work } from './session/state.js';

/** Another release may have kept it, so it is read as a file is. */
function revive({ source, scenario }: Work): Work {
  const original = parseScenario(source.scenario);
  return {
    source: { ...source, scenario: original },
    scenario: scenario === source.scenario ? original : parseScenario(scenario),
  };
}

// The reader's own scenario comes first, so that the paper's example does not flash up before it.
await Promise.all([keep('work', work, revive), keep('sweep', sweepChoice)]);
await followAddress();
followScenario();
followShortcuts();
render(<App />, document.body);
