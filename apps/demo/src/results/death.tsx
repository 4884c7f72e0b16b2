import { durationAt, type FieldValue, type Network } from '@coopmac/model';
import type { JSX } from 'preact';
import { useAttempt } from '../components/attempt.js';
import { formatAmount, typed } from '../format.js';
import { edit, scenario, unitOf } from '../session/state.js';
import { numberIn, voltsOf } from '../units.js';
import { userClass } from '../users.js';
import type { Death } from '../work/studies.js';
import { rescuing } from './lanes.js';

function secondsUntil(network: Network, end: number): number {
  let seconds = 0;
  for (let slot = 0; slot < end; slot++) seconds += durationAt(network, slot);
  return seconds;
}

function Rescues({ network, user }: { network: Network; user: number }): JSX.Element {
  const [attempt, refusal] = useAttempt();
  const { latest, problems } = rescuing.state.value;
  if (latest?.input.network !== network || network !== scenario.value) {
    return <p class="note">{problems ? problems[0].message : 'Finding what saves it…'}</p>;
  }
  const { energy, battery } = latest.output;
  const [field, unit] = [`users[${user}].battery`, unitOf(`users[${user}].battery`)];
  const offer = (text: string, change: Record<string, FieldValue>): JSX.Element => (
    <button
      onClick={() => {
        attempt(() => {
          edit(change);
        });
      }}
    >
      {text}
    </button>
  );
  return (
    <div class="advice">
      <p class="note">
        {energy && battery
          ? 'The least panel, or the least battery, that keeps it alive:'
          : energy
            ? 'No battery saves it. The least panel that does:'
            : battery
              ? 'No panel saves it. The least battery that does:'
              : 'Neither a panel nor a battery saves it alone. Try more initial charge, or less sleep power.'}
      </p>
      {energy && offer(`A panel ${typed(energy)} times as large`, { [`users[${user}].energy`]: { factor: energy } })}
      {battery &&
        offer(`A battery of ${+numberIn(battery, unit, 'energy', voltsOf(network, field)).toPrecision(3)} ${unit}`, {
          [field]: battery,
        })}
      {battery && !!network.users[user].initialCharge && (
        <p class="note">A larger battery also starts with more, since its initial charge is a share.</p>
      )}
      {refusal}
    </div>
  );
}

/** In place of the optimum, where a node cannot stay alive. */
export function DeathNotice({
  network,
  death: { user, slot, shortfall },
}: {
  network: Network;
  death: Death;
}): JSX.Element {
  const [lived, whole] = [secondsUntil(network, slot + 1), secondsUntil(network, network.slots)];
  return (
    <div class={`death ${userClass(user)}`}>
      <p class="figure" role="status">
        User {user + 1} dies after {formatAmount(lived, 's')}
      </p>
      <progress aria-label="The share of the time that it lives" max={whole} value={lived} />
      <p class="note">
        Even if it never sends, it ends slot {(slot + 1).toLocaleString('en-US')} of{' '}
        {network.slots.toLocaleString('en-US')} with {formatAmount(shortfall, 'J')} less than it must keep.
      </p>
      <Rescues network={network} user={user} />
    </div>
  );
}
