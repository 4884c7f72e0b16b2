import { arch, availableParallelism, cpus, loadavg, platform, totalmem } from 'node:os';
import { formatAmount } from './format.js';

/** The hardware and software that a report's figures belong to. */
export interface Machine {
  /** The processor's model. */
  readonly processor: string;
  /** Cores that this process may use. */
  readonly cores: number;
  /** Bytes of memory. */
  readonly memory: number;
  /** Operating system and architecture. */
  readonly system: string;
  /** Node's version. */
  readonly node: string;
  /** Busy processes over the minute before the run. Much above 0, the timings are noisy. */
  readonly load: number;
}

/** This machine, now. */
export function thisMachine(): Machine {
  return {
    processor: cpus().at(0)?.model.trim() ?? 'unknown processor',
    cores: availableParallelism(),
    memory: totalmem(),
    system: `${platform()} ${arch()}`,
    node: process.versions.node,
    load: loadavg()[0],
  };
}

/** The machine in one sentence. */
export function describeMachine({ processor, cores, memory, system, node, load }: Machine): string {
  const hardware = `${processor}, ${cores} cores, ${formatAmount(memory, 'bytes')}`;
  return `${hardware}; ${system}, Node ${node}; load ${load.toFixed(1)} at the start.`;
}
