// Spend the mean harvest so far, or more where the last slot would leave energy unused.
export default {
  name: 'pace',
  decide({ battery, slotsLeft, history, spend }) {
    const joules = history(168).users.map(({ energy }, user) => {
      const mean = energy.reduce((sum, arrival) => sum + arrival) / energy.length;
      return Math.max(Math.min(mean, battery[user] / 3), battery[user] / slotsLeft);
    });
    return spend(joules);
  },
};
