import { toCsv } from '@coopmac/io';
import { paperExample } from '@coopmac/model';
import { formatSeconds } from '../reports/format.js';

const millijoules = paperExample.users.map(({ energy }) => energy.map((joules) => joules * 1000));
const kilobits = paperExample.users.map(({ data = [] }) => data.map((bits) => bits / 1000));

const radio = {
  bandwidth: `${paperExample.bandwidth / 1e6} MHz`,
  receiverNoise: `${paperExample.receiverNoise * 1000} mW`,
  partnerNoise: `${paperExample.partnerNoise * 1000} mW`,
};

/** The paper's example as a person would write it, with units. */
export const paperJson = (): object => ({
  version: paperExample.version,
  description:
    'Energy and data arrive at the start of each slot. Leave out "data" for a user who always has more to send. ' +
    'Add "battery": "8 mJ" to a user to limit what it can store.',
  scheme: paperExample.scheme,
  weights: paperExample.weights,
  slotDuration: formatSeconds(paperExample.slotDuration),
  ...radio,
  users: [0, 1].map((user) => ({
    energy: { unit: 'mJ', values: millijoules[user] },
    data: { unit: 'kbit', values: kilobits[user] },
    receiverGain: '0 dB',
    partnerGain: '0 dB',
  })),
});

/** Its arrivals as CSV. */
export function paperTable(): string {
  const columns = [...millijoules, ...kilobits];
  const rows = columns[0].map((_, slot) => columns.map((series) => series[slot]));
  return toCsv(['energy1 (mJ)', 'energy2 (mJ)', 'data1 (kbit)', 'data2 (kbit)'], rows);
}

/** The flags that give what the table has no place for. */
export const PAPER_TABLE_FLAGS =
  `--bandwidth "${radio.bandwidth}" ` +
  `--receiver-noise "${radio.receiverNoise}" --partner-noise "${radio.partnerNoise}"`;
