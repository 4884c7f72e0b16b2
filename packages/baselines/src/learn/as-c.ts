import { checkTable, type PolicyTable } from './table.js';

const PER_LINE = 10;

/** C has no empty arrays, so one that would be has an entry that is never read. */
function arrayOf(type: 'float' | 'double' | 'uint16_t' | 'uint32_t', name: string, values: readonly number[]): string {
  const literals = (values.length > 0 ? values : [0]).map((value) =>
    value === 0 || type.startsWith('uint') ? String(value) : value.toExponential() + (type === 'float' ? 'f' : ''),
  );
  const lines = [];
  for (let at = 0; at < literals.length; at += PER_LINE)
    lines.push(`  ${literals.slice(at, at + PER_LINE).join(', ')},`);
  return `static const ${type} coopmac_${name}[${literals.length}] = {\n${lines.join('\n')}\n};`;
}

const LOOK_UP = `/* How many of the rising edges are at or below a value. */
static inline uint32_t coopmac_class(const double *edges, uint32_t count, double value) {
  uint32_t found = 0;
  while (found < count && value >= edges[found]) found++;
  return found;
}

/* The point at or below a value, and in *part how far it is to the next. */
static inline uint32_t coopmac_place(const double *points, uint32_t count, double value, double *part) {
  uint32_t at = coopmac_class(points + 1, count - 1, value);
  *part = at + 1 < count ? (value - points[at]) / (points[at + 1] - points[at]) : 0;
  return at;
}

/* The joules of a row, this far beyond one of the battery's points. */
static inline double coopmac_between(uint32_t row, uint32_t point, double part) {
  const float *entry = coopmac_joules + coopmac_rows[row] * COOPMAC_BATTERIES + point;
  return part > 0 ? entry[0] + part * ((double)entry[1] - entry[0]) : entry[0];
}

/*
 * The joules to spend in this slot. Send as many bits, or whole packets, as they pay for.
 *   slot        counted from 0, at the time of day at which the draws began
 *   slots_left  with this one, or 0 where there is no end
 *   battery     joules that can be drawn: all that is held, less this slot's sleep and the reserve
 *   queue       bits that wait; anything for a backlogged link
 *   harvest     joules that arrived in this slot
 *   gain        the power gain to the receiver
 */
static inline double coopmac_policy(uint32_t slot, uint32_t slots_left, double battery, double queue, double harvest,
                                    double gain) {
  const uint32_t phase = slot % COOPMAC_PERIOD;
  const double top = coopmac_batteries[COOPMAC_BATTERIES - 1];
  uint32_t point, at = phase * COOPMAC_TIMES / COOPMAC_PERIOD;
  double to_next_queue, to_next, joules;
  if (!(battery > 0)) return 0;
  if (slots_left > 0 && slots_left < COOPMAC_ENDING + 1 && (phase + slots_left) % COOPMAC_PERIOD == COOPMAC_ENDS_AT) {
    at = COOPMAC_TIMES + slots_left - 1;
  }
  at = at * COOPMAC_HARVESTS + coopmac_class(coopmac_harvest_edges, COOPMAC_HARVESTS - 1, harvest);
  at = at * COOPMAC_GAINS + coopmac_class(coopmac_gain_edges, COOPMAC_GAINS - 1, gain);
  at = at * COOPMAC_QUEUES + coopmac_place(coopmac_queues, COOPMAC_QUEUES, queue, &to_next_queue);
  point = coopmac_place(coopmac_batteries, COOPMAC_BATTERIES, battery, &to_next);
  joules = coopmac_between(at, point, to_next);
  if (COOPMAC_QUEUES > 1 && to_next_queue > 0) {
    joules += to_next_queue * (coopmac_between(at + 1, point, to_next) - joules);
  }
  if (battery > top) joules *= battery / top;
  return joules < battery ? joules : battery;
}`;

/** A row has the joules for each point of the battery. Many states share theirs, and flash is scarce, so each is kept once. */
function rowsOf({ steady, ending, batteries: { length } }: PolicyTable): { rows: number[]; distinct: number[][] } {
  const places = new Map<string, number>();
  const distinct: number[][] = [];
  const rows = [...steady, ...ending].flatMap((layer) =>
    Array.from({ length: layer.length / length }, (_, at) => {
      const row = layer.slice(at * length, (at + 1) * length);
      const place = places.get(String(row)) ?? distinct.push(row) - 1;
      places.set(String(row), place);
      return place;
    }),
  );
  return { rows, distinct };
}

/** A table and its look-up `coopmac_policy` as a header in C99, which needs no library and no heap. */
export function policyAsC(table: PolicyTable): string {
  checkTable(table);
  const { radio, period, endsAt, harvestEdges, gainEdges, queues, batteries, steady, ending } = table;
  const counts = {
    PERIOD: period,
    TIMES: steady.length,
    ENDING: ending.length,
    ENDS_AT: endsAt,
    HARVESTS: harvestEdges.length + 1,
    GAINS: gainEdges.length + 1,
    QUEUES: queues.length,
    BATTERIES: batteries.length,
  };
  const { rows, distinct } = rowsOf(table);
  const isWide = distinct.length > 2 ** 16;
  const bytes = 4 * distinct.length * batteries.length + (isWide ? 4 : 2) * rows.length;
  const battery =
    radio.battery === null ? 'an unlimited battery' : `a battery of ${Number(radio.battery.toPrecision(7))} J`;
  return `${[
    `/* Learned by coopmac for ${battery} and slots of ${radio.slotDuration} s. Call coopmac_policy in each slot. */\n/* The table takes ${Math.ceil(bytes / 1000)} kB. */`,
    '#ifndef COOPMAC_POLICY_H\n#define COOPMAC_POLICY_H',
    '#include <stdint.h>',
    Object.entries(counts)
      .map(([name, count]) => `#define COOPMAC_${name} UINT32_C(${count})`)
      .join('\n'),
    arrayOf('double', 'harvest_edges', harvestEdges),
    arrayOf('double', 'gain_edges', gainEdges),
    arrayOf('double', 'queues', queues),
    arrayOf('double', 'batteries', batteries),
    arrayOf(isWide ? 'uint32_t' : 'uint16_t', 'rows', rows),
    arrayOf('float', 'joules', distinct.flat()),
    LOOK_UP,
    '#endif',
  ].join('\n\n')}\n`;
}
