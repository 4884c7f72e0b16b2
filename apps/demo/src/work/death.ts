// What saves a node that dies even in silence.
import { defaultSolver } from '@coopmac/columns';
import type { Network } from '@coopmac/model';
import { size } from '@coopmac/study';

export interface DeathRequest {
  readonly network: Network;
  readonly user: number;
}

/** Each is enough by itself. It is absent where no value is. */
export interface Rescues {
  /** The least factor on the harvest. */
  readonly energy: number | undefined;
  /** The least capacity, in joules. */
  readonly battery: number | undefined;
}

/** Three digits, on the safe side. */
function roundedUp(value: number): number {
  const digit = 10 ** (Math.floor(Math.log10(value)) - 2);
  return Number((Math.ceil(value / digit) * digit).toPrecision(3));
}

export function rescues({ network, user }: DeathRequest): Rescues {
  // A node lives on its own harvest, so the others do not matter, and may be dead too.
  const node = {
    ...network.users[user],
    partnerGains: undefined,
    transferEfficiency: undefined,
    data: undefined,
    deadline: undefined,
    buffer: undefined,
  };
  const alone: Network = { ...network, channel: undefined, scheme: 'independent', weights: [1], users: [node] };
  function least(field: keyof Rescues): number | undefined {
    const { value } = size(alone, defaultSolver(), { field, deliver: 0 });
    return value ? roundedUp(value) : undefined;
  }
  return { energy: node.energy.some(Boolean) ? least('energy') : undefined, battery: least('battery') };
}
