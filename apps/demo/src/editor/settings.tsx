import { type Pair } from '@coopmac/model';
import type { JSX } from 'preact';
import { useAttempt } from '../components/attempt.js';
import { Segments } from '../components/segments.js';
import { Slider } from '../components/slider.js';
import { typed } from '../format.js';
import { edit, scenario } from '../session/state.js';
import { hasPackets } from '../users.js';
import { rowName, schemesOf } from '../words.js';
import { ChannelChoice, MoreSettings } from './more-settings.js';
import { RealRadios } from './real-radios.js';
import { shownUsers } from './selection.js';
import { Setting } from './setting.js';

/** From −1, where only user 1 counts, to 1, where only user 2 does. */
const leaningOf = ([first, second]: readonly number[]): number => (second - first) / Math.max(first, second);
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

function SchemeChoice(): JSX.Element {
  const [attempt, refusal] = useAttempt();
  const { scheme } = scenario.value;
  const isOfPackets = hasPackets(scenario.value);
  return (
    <>
      <Segments
        label="Scheme"
        value={isOfPackets && scheme !== 'adaptive' ? 'independent' : scheme}
        choices={schemesOf(scenario.value).map((each) => [each, rowName(scenario.value, each)])}
        onChoose={(chosen) => {
          attempt(() => {
            edit({ scheme: chosen });
          });
        }}
      />
      {refusal}
    </>
  );
}

/** Everything in a scenario except its arrivals and packets. It shows only what bears on these users. */
export function Settings(): JSX.Element {
  const { users: all, scheme, channel } = scenario.value;
  const [users, isShared, hasNoise] = [shownUsers.value, all.length > 1, !hasPackets(scenario.value)];
  return (
    <section class="settings" aria-label="Settings">
      <div class="fields">
        {channel ? <ChannelChoice /> : (isShared || scheme !== 'independent') && <SchemeChoice />}
        {all.length === 2 && !channel && <Weights />}
        {hasNoise && <Setting field="receiverNoise" label="Noise at the receiver" />}
        {hasNoise && isShared && <Setting field="partnerNoise" label="Noise at the partner" />}
        {users.map((user) => (
          <Setting key={user} field={`users[${user}].battery`} label={`User ${user + 1}’s battery`} empty="unlimited" />
        ))}
      </div>
      <RealRadios />
      <MoreSettings />
    </section>
  );
}
