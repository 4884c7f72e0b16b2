// A scenario begins with empty queues, so it cannot say that bits have been waiting. To keep their deadlines, the plan
// starts in the past: with silent slots in which those bits arrive, as long ago as they did.
import {
  gainAt,
  InputError,
  mapPair,
  total,
  type Gain,
  type Pair,
  type Scenario,
  type Schedule,
  type User,
} from '@coopmac/model';
import type { RadioSituation, Waiting } from '../policy.js';
import { planAt, type SlotPlan } from '../slot/plan.js';
import { charging } from './charging.js';
import type { Outlook } from './forecast.js';

/** The scenario that is planned, and the place of the present slot in it. */
export interface Planning {
  readonly scenario: Scenario;
  readonly present: number;
  /** What a schedule of that scenario does now. */
  readonly presentOf: (plan: Schedule) => SlotPlan;
}

/** The slots before the present one. */
interface Past {
  /** Seconds from the start of each to the present. */
  readonly ages: readonly number[];
  /** Each user's bits that would expire within the plan. The others may as well arrive now. */
  readonly urgent: Pair<Waiting[]>;
}

function pastOf(now: RadioSituation, { users }: Scenario, span: number): Past {
  const urgent = mapPair(users, ({ deadline }, user) =>
    deadline === undefined ? [] : now.waiting(user).filter(({ age }) => age > 0 && age + span > deadline),
  );
  const ages = urgent.flat().map(({ age }) => age);
  if (ages.length === 0) return { ages, urgent };
  // The last is the true slot before this one, so that a battery which is charged in it leaks as it did.
  const { durations, slotDuration } = now.history(2);
  return { ages: [...new Set([...ages, durations?.[0] ?? slotDuration])].sort((a, b) => b - a), urgent };
}

function forecastOf(user: number, field: keyof Outlook, given: Gain | undefined, ahead: number): readonly number[] {
  const values = typeof given === 'number' ? new Array<number>(ahead).fill(given) : given;
  if (values?.length === ahead && values.every((value) => value >= 0 && Number.isFinite(value))) return values;
  throw new InputError(`The forecast of ${field} for user ${user + 1} must be ${ahead} finite numbers, none negative.`);
}

/** The present slot with all that the users hold, and then `ahead` slots as they are forecast. */
export function planningOf(now: RadioSituation, outlooks: Pair<Outlook>, ahead: number): Planning {
  const known = now.history(1);
  const coming = [
    known.slotDuration,
    ...(known.durations ? now.timetable(ahead) : new Array<number>(ahead).fill(known.slotDuration)),
  ];
  const { ages, urgent } = pastOf(now, known, total(coming));

  const charged = mapPair(known.users, (radio, user) =>
    charging(radio, known.users[1 - user], now.battery[user], radio.bypass ? now.fresh[user] : 0, ages),
  );

  const users = mapPair(known.users, (radio, user): User => {
    const outlook = outlooks[user];
    const gain = (field: 'receiverGain' | 'partnerGain'): Gain => {
      const present = gainAt(radio[field], 0);
      const expected = outlook[field] ?? present;
      // A gain that stays one number lets a solver merge slots.
      if (expected === present && ages.length === 0) return present;
      return [...ages.map(() => 0), present, ...forecastOf(user, field, expected, ahead)];
    };
    const { energy, initialEnergy } = charged[user];
    const older = ages.map((age) => urgent[user].find((lot) => lot.age === age)?.bits ?? 0);
    return {
      ...radio,
      initialEnergy,
      energy: [...energy, ...forecastOf(user, 'energy', outlook.energy, ahead)],
      data: radio.data && [
        ...older,
        Math.max(now.queue[user] - total(older), 0),
        ...forecastOf(user, 'data', outlook.data ?? 0, ahead),
      ],
      receiverGain: gain('receiverGain'),
      partnerGain: gain('partnerGain'),
    };
  });

  const durations = [...ages.map((age, slot) => age - (ages.at(slot + 1) ?? 0)), ...coming];
  const timing = durations.every((seconds) => seconds === known.slotDuration)
    ? { durations: undefined }
    : { durations, slotDuration: total(durations) / durations.length };
  const [scenario, present] = [{ ...known, ...timing, slots: durations.length, users }, ages.length];
  const presentOf = (plan: Schedule): SlotPlan => {
    const { phases, passed } = planAt(scenario, plan, present);
    // What the plan passes in the past can only be passed now.
    const overdue = (user: number): number =>
      charged[user].kept * total(ages.map((_, slot) => plan.users[user].passedEnergy?.[slot] ?? 0));
    return { phases, passed: mapPair(passed, (joules, user) => joules + overdue(user)) };
  };
  return { scenario, present, presentOf };
}
