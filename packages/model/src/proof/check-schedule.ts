import { refuse, type Problem } from '../errors.js';
import { MODES } from '../radio/modes.js';
import type { Phase, Schedule, Transmission } from '../run/result.js';
import type { Scenario } from '../scenario/scenario.js';
import { quote } from '../wording.js';

/** The series that every user has, in a schedule and in each of its phases. */
export const TRANSMITTED = ['bits', 'ownPower', 'commonPower'] as const;

type Loose<T> = Partial<T> | null | undefined;

/** Throws an `InputError` unless the schedule has every series, at the scenario's length, and known modes. */
export function checkSchedule({ slots }: Scenario, schedule: Schedule): void {
  const problems: Problem[] = [];
  const complain = (path: string, series: Loose<ArrayLike<number>>): void => {
    const found = series?.length === undefined ? 'is missing' : `has ${series.length} slots`;
    const remedy = 'Give the schedule that was made for this scenario.';
    problems.push({ path, message: `${path} ${found}, the scenario has ${slots} slots. ${remedy}` });
  };
  const checkUsers = (owner: string, users: readonly Loose<Transmission>[] | undefined): void => {
    for (let user = 0; user < 2; user++) {
      for (const name of TRANSMITTED) {
        const series = users?.[user]?.[name];
        if (series?.length !== slots) complain(`${owner}users[${user}].${name}`, series);
      }
    }
  };
  const { users, phases } = (schedule as Loose<Schedule>) ?? {};
  checkUsers('', users);
  for (let user = 0; user < 2; user++) {
    const passed = (users?.[user] as Loose<Schedule['users'][0]>)?.passedEnergy;
    if (passed && passed.length !== slots) complain(`users[${user}].passedEnergy`, passed);
  }
  if (Array.isArray(phases)) {
    phases.forEach((phase: Loose<Phase>, at) => {
      if (!phase?.mode || !MODES.includes(phase.mode)) {
        const path = `phases[${at}].mode`;
        problems.push({ path, message: `${path} is ${quote(phase?.mode)}. Use ${MODES.map(quote).join(' or ')}.` });
      }
      if (phase?.share?.length !== slots) complain(`phases[${at}].share`, phase?.share);
      checkUsers(`phases[${at}].`, phase?.users);
    });
  } else if (phases) {
    problems.push({ path: 'phases', message: `phases is ${quote(phases)}. Give a list with one entry for each mode.` });
  }
  refuse(problems);
}
