import '@fontsource-variable/inter';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/editor.css';
import './styles/packets.css';
import './styles/bars.css';
import './styles/results.css';
import './styles/upload.css';
import { render } from 'preact';
import { App } from './components/app.js';
import { followScenario } from './results/lanes.js';
import { followAddress } from './session/address.js';
import { keptWork } from './session/kept-work.js';
import { adoptReleasedWork } from './session/released.js';
import { takeOver } from './session/shelf.js';
import { followShortcuts } from './session/shortcuts.js';

// The reader's own scenario comes first, so that the paper's example does not flash up before it.
await adoptReleasedWork().catch(() => undefined);
await takeOver().catch(() => undefined);
await keptWork.start();
await followAddress();
followScenario();
followShortcuts();
render(<App />, document.body);
