import { InputError, type Scenario, type Schedule } from '@coopmac/model';

/** Refuses a schedule of another length, which would be drawn with holes or cut short. */
export function checkInputs(scenario: Scenario, { users, phases = [] }: Schedule): void {
  const owned = [
    ...users.map(({ bits, ownPower, commonPower, passedEnergy, energyPrice, dataPrice }, user) => ({
      owner: `User ${user + 1}'s schedule`,
      series: [bits, ownPower, commonPower, passedEnergy, energyPrice, dataPrice],
    })),
    ...phases.map(({ mode, share, users: sent }) => ({
      owner: `The phase "${mode}"`,
      series: [share, ...sent.flatMap(({ bits, ownPower, commonPower }) => [bits, ownPower, commonPower])],
    })),
  ];
  for (const { owner, series } of owned) {
    const wrong = series.find((values) => values && values.length !== scenario.slots);
    if (wrong) {
      throw new InputError(
        `${owner} has ${wrong.length} slots and the scenario has ${scenario.slots}. ` +
          'Draw a schedule with the scenario that it was made for.',
      );
    }
  }
}
