import type { Slots } from '@coopmac/io';
import {
  InputError,
  parseQuantity,
  parseScenario,
  presentUsers,
  total,
  type Gain,
  type Scenario,
} from '@coopmac/model';
import { keepsSlots, type Form } from '../upload/reading.js';

/** The series by their paths, such as `users[0].energy`. */
export type Picked = Partial<Record<string, readonly number[] | undefined>>;

/** The page's radios with the table's series. Without a second user's energy it is a single link. */
export function scenarioOf(base: Scenario, picked: Picked, time: object): Scenario {
  if (!picked['users[0].energy']) throw new InputError('Choose the column of user 1’s energy.');
  const isPair = Object.keys(picked).some((path) => path.startsWith('users[1]'));
  if (isPair && !picked['users[1].energy']) throw new InputError('Choose the column of user 2’s energy too.');
  const wasPair = presentUsers(base).length === 2;
  const constant = (gain: Gain): number => (typeof gain === 'number' ? gain : total(gain) / gain.length);
  const users = (isPair ? [0, 1] : [0]).map((user) => {
    const radio = base.users[wasPair ? user : 0];
    const own = (name: string): Picked[string] => picked[`users[${user}].${name}`];
    return {
      ...radio,
      energy: own('energy'),
      data: own('data'),
      receiverGain: own('receiverGain') ?? constant(radio.receiverGain),
      partnerGain: own('partnerGain') ?? constant(radio.partnerGain),
      ...(!own('data') && { deadline: undefined, buffer: undefined }),
      ...(!isPair && { transferEfficiency: undefined }),
    };
  });
  const { bandwidth, receiverNoise, partnerNoise, scheme, weights } = base;
  return parseScenario({
    bandwidth,
    receiverNoise,
    partnerNoise,
    ...(isPair && wasPair && { scheme, weights }),
    ...time,
    users,
  });
}

function countOf(text = ''): number | undefined {
  if (text.trim() === '') return undefined;
  if (Number.isInteger(Number(text)) && Number(text) >= 1) return Number(text);
  throw new InputError('Number of slots must be a whole number above 0.');
}

/** The slots that the form asks for. */
export function slotsOf(form: Form, base: Scenario): Slots {
  const slots = countOf(form.slots);
  if (keepsSlots(form))
    return { slotDuration: base.slotDuration, durations: base.durations, slots: slots ?? base.slots };
  const slotDuration = parseQuantity(form.slotDuration?.trim() || '1 s', 'time', 'Slot duration');
  if (slotDuration <= 0) throw new InputError('Slot duration must be above 0.');
  return { slotDuration, slots };
}
