import type { Network, Scenario } from '@coopmac/model';
import { asScenario } from '@coopmac/model/internal';

/** For the studies that are typed for two users. */
export const asPair = (network: Network): Scenario =>
  network.users.length === 1 ? asScenario(network) : (network as Scenario);
