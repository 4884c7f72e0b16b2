import '@fontsource-variable/inter';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/editor.css';
import './styles/results.css';
import { render } from 'preact';
import { App } from './components/app.js';
import { followScenario } from './results.js';
import { followLinks } from './sharing.js';

// A link's scenario comes first, so that the paper's example does not flash up before it.
await followLinks();
followScenario();
render(<App />, document.body);
