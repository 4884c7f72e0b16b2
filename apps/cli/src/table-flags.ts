import type { Command } from 'commander';
import { flag, quantity } from './flags.js';

/** The settings that a table of arrivals cannot hold. They also replace those of a JSON scenario. */
export interface TableFlags {
  readonly receiverNoise?: number;
  readonly partnerNoise?: number;
  readonly bandwidth?: number;
  readonly slotDuration?: number;
}

/** Adds the flags of {@link TableFlags}. */
export function addTableFlags(command: Command): Command {
  return command
    .addOption(flag('--receiver-noise <power>', 'noise at the receiver, such as "10 mW"', quantity('power')))
    .addOption(flag('--partner-noise <power>', 'noise at a user that overhears the other', quantity('power')))
    .addOption(flag('--bandwidth <frequency>', 'such as "1 MHz"', quantity('frequency')))
    .addOption(flag('--slot-duration <time>', 'such as "15 min"', quantity('time')));
}

/** What the flags mean to `loadScenario`. */
export function tableSettings(flags: TableFlags): { overrides: Record<string, unknown> } {
  const { receiverNoise, partnerNoise, bandwidth, slotDuration } = flags;
  return { overrides: { receiverNoise, partnerNoise, bandwidth, slotDuration } };
}
