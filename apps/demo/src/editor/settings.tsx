import { presentUsers, SCHEMES, type Pair } from '@coopmac/model';
import type { JSX } from 'preact';
import { Segments } from '../components/segments.js';
import { Slider } from '../components/slider.js';
import { typed } from '../format.js';
import { edit, scenario } from '../session/state.js';
import { capitalized } from '../words.js';
import { MoreSettings } from './more-settings.js';
import { RealRadios } from './real-radios.js';
import { Setting } from './setting.js';

/** From −1, where only user 1 counts, to 1, where only user 2 does. */
const leaningOf = ([first, second]: Pair<number>): number => (second - first) / Math.max(first, second);
const weightsAt = (leaning: number): Pair<number> => [
  +Math.min(1, 1 - leaning).toFixed(2),
  +Math.min(1, 1 + leaning).toFixed(2),
];

function Weights(): JSX.Element {
  const { weights } = scenario.value;
  const ratio = weights.map(typed).join(' : ');
  return (
    <label class="field wide inline">
      <span>
        Weights <b>{ratio}</b>
      </span>
      <Slider
        class="leaning"
        min={-1}
        max={1}
        step={0.05}
        value={leaningOf(weights)}
        aria-valuetext={ratio}
        onSlide={(leaning, gesture) => {
          edit({ weights: weightsAt(leaning) }, gesture);
        }}
      />
    </label>
  );
}

/** Everything in a scenario except its arrivals. A single link shows only what bears on it. */
export function Settings(): JSX.Element {
  const users = presentUsers(scenario.value);
  const isPair = users.length === 2;
  return (
    <section class="settings" aria-label="Settings">
      <div class="fields">
        {(isPair || scenario.value.scheme !== 'independent') && (
          <Segments
            label="Scheme"
            value={scenario.value.scheme}
            choices={SCHEMES.map((scheme) => [scheme, capitalized(scheme)])}
            onChoose={(scheme) => {
              edit({ scheme });
            }}
          />
        )}
        {isPair && <Weights />}
        <Setting field="receiverNoise" label="Noise at the receiver" />
        {isPair && <Setting field="partnerNoise" label="Noise at the partner" />}
        {users.map((user) => (
          <Setting field={`users[${user}].battery`} label={`User ${user + 1}’s battery`} empty="unlimited" />
        ))}
      </div>
      <RealRadios />
      <MoreSettings />
    </section>
  );
}
