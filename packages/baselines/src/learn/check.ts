// What `learn` refuses.
import { checkOptions, checkScenario, InputError, presentUsers, type Network } from '@coopmac/model';
import { refuseAt } from '@coopmac/model/internal';
import { checkCount, checkKeepBack } from '../options.js';
import type { LearnOptions } from './learn.js';

/** The fields in which the draws of one radio may differ. */
const DRAWN = ['energy', 'data', 'receiverGain', 'partnerGain', 'partnerGains', 'initialEnergy', 'initialCharge'];

const fixedOf = ({ users: [user], slotDuration, bandwidth, receiverNoise }: Network): Record<string, unknown> => ({
  ...Object.fromEntries(Object.entries(user).filter(([name]) => !DRAWN.includes(name))),
  slotDuration,
  bandwidth,
  receiverNoise,
  data: user.data !== undefined,
  sleepPower: typeof user.sleepPower === 'object' ? 'a series' : user.sleepPower,
});

/** Throws `InputError` unless every draw is the same single link, in even slots. */
function checkOneLink(draws: readonly Network[]): void {
  const first = fixedOf(draws[0]);
  draws.forEach((draw, index) => {
    const refuse = (path: string, message: string): never =>
      refuseAt(path, draws.length > 1 ? `Draw ${index + 1}: ${message}` : message);
    const { length } = presentUsers(draw);
    if (length > 1) {
      refuse(
        'users',
        `learn covers one link, and there are ${length} users. Keep the first with --set users=1, or train an agent on the simulator.`,
      );
    }
    if (draw.durations?.some((seconds) => seconds !== draw.slotDuration)) {
      refuse('durations', 'learn needs slots of one length, and these have durations. Give a slotDuration instead.');
    }
    const own = fixedOf(draw);
    const other = Object.keys({ ...first, ...own }).find(
      (name) => JSON.stringify(own[name]) !== JSON.stringify(first[name]),
    );
    if (other)
      refuse(
        other,
        `its ${other} differs from that of the first draw. A policy is for one radio, so give every draw the same.`,
      );
  });
}

/** Throws `InputError` unless a policy can be learned from these draws, with these options. */
export function checkLearning(draws: readonly Network[], options: LearnOptions): void {
  const given: unknown = draws;
  if (!Array.isArray(given) || given.length === 0)
    throw new InputError('learn needs a list of draws. Give [network] for one.');
  for (const draw of draws) checkScenario(draw);
  checkOptions(options, { owner: 'learn', keys: ['period', 'ending', 'keepBack', 'onSlot'] });
  const { period, ending, keepBack } = options;
  checkKeepBack(keepBack);
  if (ending !== undefined && ending !== 0) checkCount('The ending', ending);
  if (period !== undefined) checkCount('The period', period);
  checkOneLink(draws);
  if (draws.every(({ slots }) => slots < (period ?? 1))) {
    refuseAt(
      'period',
      `The period of ${period} slots is longer than every draw. Give longer draws, or a shorter period.`,
    );
  }
}
