import { wakingPower, type Network, type Scheme } from '@coopmac/model';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { formatAmount } from '../format.js';
import { edit, scenario } from '../session/state.js';
import { hasPackets } from '../users.js';
import { comparing } from './lanes.js';

/** A share below which a difference between two schemes is not worth a word. */
const NOTABLE = 0.005;

/** The optimum of each scheme, for the scenario that was last compared. */
const compared = computed(() => {
  const { input, output } = comparing.state.value.latest ?? {};
  if (!input || !output || input.users.length === 1 || input.channel) return undefined;
  const bitsOf = (scheme: Scheme): number | undefined =>
    output.rows.find(({ name }) => name === (scheme === input.scheme ? 'optimum' : scheme))?.objective;
  const own = bitsOf(input.scheme) ?? 0;
  // Packet radios cooperate by relaying, and send directly under any other scheme.
  const [together, apart] = hasPackets(input)
    ? [bitsOf('adaptive'), input.scheme === 'adaptive' ? bitsOf('independent') : own]
    : [bitsOf('cooperative'), bitsOf('independent')];
  if (apart === undefined || (together === undefined && input.scheme !== 'adaptive')) return undefined;
  return { input, cooperative: together ?? 0, independent: apart, adaptive: bitsOf('adaptive'), own };
});

export function CooperationGain(): JSX.Element {
  const { input, cooperative = 0, independent, own = 0 } = compared.value ?? {};
  const isAdaptive = input?.scheme === 'adaptive';
  const together = isAdaptive ? own : cooperative;
  const percent = independent ? Math.round(1000 * (together / independent - 1)) / 10 : undefined;
  const isRelaying = hasPackets(scenario.value);
  const isLoss = percent !== undefined && percent < 0;
  return (
    <div data-outdated={comparing.state.value.outdated}>
      <dt>
        {isRelaying ? 'Relaying' : 'Cooperation'} {isLoss ? 'loses' : 'gains'}
      </dt>
      <dd class="figure">{percent === undefined ? '–' : `${isLoss ? '−' : '+'}${Math.abs(percent).toFixed(1)}%`}</dd>
      <dd>
        {isRelaying
          ? 'against sending directly'
          : isAdaptive
            ? 'when used only where it pays'
            : 'against independent radios'}
      </dd>
    </div>
  );
}

function causeOf({ users }: Network): string {
  return users.some((user) => wakingPower(user, 'cooperative') > 0)
    ? 'both radios must be awake and listening whenever either sends, which costs power'
    : 'each message must reach the partner first, even where the receiver hears it better';
}

/** Says why "optimal" can stand beside a loss, and offers the adaptive scheme where that gains. */
export function SchemeAdvice(): JSX.Element | null {
  if (!compared.value || compared.value.input.scheme !== scenario.value.scheme) return null;
  const { input, cooperative, independent, adaptive, own } = compared.value;
  const loses = cooperative < (1 - NOTABLE / 10) * independent;
  const couldGain = adaptive !== undefined && adaptive > (1 + (loses ? NOTABLE / 10 : NOTABLE)) * own;
  if (input.scheme === 'adaptive' || !(loses || (couldGain && input.scheme === 'cooperative'))) return null;
  function adapt(): void {
    edit({ scheme: 'adaptive' });
  }
  return (
    <div class="message advice" data-outdated={comparing.state.value.outdated}>
      <p>
        “Optimal” means the best that the {input.scheme} scheme can do. To cooperate, {causeOf(input)}.{' '}
        {couldGain
          ? `The adaptive scheme cooperates only where that pays, and here delivers ${formatAmount(adaptive, 'bit')}.`
          : 'Here it pays in no slot.'}
      </p>
      {couldGain && <button onClick={adapt}>Switch to adaptive</button>}
    </div>
  );
}
