// Bisect for the highest level that the open slots can all have, fix the first of them, and go on from the next.
export default {
  name: 'rising-level',
  solve({ energy, data, cost }) {
    const rate = Array.from(energy, () => 0);
    const within = (arrivals, use, left = 0) => rate.every((x, i) => (left += arrivals[i] - use(x, i)) >= 0);
    for (let slot = 0; slot < rate.length; slot++) {
      const pour = (level) => rate.forEach((_, i) => i >= slot && (rate[i] = cost.rateAt(level, i)));
      let level = 2 ** -128;
      for (let factor = 2 ** 128; factor > 1 + 1e-14; factor **= 0.5) {
        pour(level * factor);
        if (within(energy, cost.energy) && (!data || within(data, (x) => x))) level *= factor;
      }
      pour(level);
    }
    return { rate };
  },
};
