// Nodes as their data sheets describe them. None names a file, so each runs as it is.

const TYPICAL =
  'The figures are typical, and those of no one product: put in your own. ' +
  'Collisions, retries, temperature and ageing are left out.';

/** Watts on a square metre in each hour of a clear day in spring, from midnight. */
const CLEAR_DAY = [0, 0, 0, 0, 0, 0, 30, 140, 290, 430, 540, 600, 600, 540, 430, 290, 140, 30, 0, 0, 0, 0, 0, 0];

/** The share of that light on each day of a week with a dull spell. */
const WEATHER = [0.9, 0.6, 0.15, 0.1, 0.2, 0.7, 1];

/** A week's harvest of a panel of so many cm², which turns 15% of the light into charge. */
const solarWeek = (area: number): object => ({
  unit: 'uW',
  values: WEATHER.flatMap((share) => CLEAR_DAY.map((watts) => Math.round(watts * share * area * 15))),
});

/** Each step of the spreading factor doubles the airtime, and is heard about 3 dB further down. */
const SENSITIVITY = { 7: '-123 dBm', 9: '-129 dBm', 12: '-137 dBm' };

const loraRadio = {
  voltage: '3.3 V',
  sleepPower: '5 uA',
  dutyCycle: '1%',
  packets: Object.entries(SENSITIVITY).map(([factor, sensitivity]) => ({
    name: `SF${factor}`,
    payload: '20 B',
    lora: { spreadingFactor: Number(factor) },
    draw: '45 mA',
    overhead: '3 mJ',
    power: '14 dBm',
    sensitivity,
  })),
  battery: { capacitance: '25 F', from: '2.7 V', to: '1.8 V' },
  initialCharge: '50%',
  reserve: '10%',
  finalCharge: '50%',
  leakage: '2 %/day',
  data: '20 B every 10 min',
  deadline: '1 h',
};

/** A week of one solar LoRa node. */
export const loraJson = (): object => ({
  version: 1,
  description:
    `A week of a solar LoRa node that reports every 10 minutes, in made-up weather. ${TYPICAL} ` +
    'For measured light, write "energy": { "file": "site.epw", "area": "0.5 cm2", "efficiency": "15%" }.',
  slotDuration: '1 h',
  users: [
    {
      description: 'A panel of 0.5 cm² and a supercapacitor. On the dull, wet days the gateway does not hear SF7.',
      ...loraRadio,
      receiverGain: {
        unit: 'dB',
        values: WEATHER.flatMap((share) => CLEAR_DAY.map(() => (share < 0.5 ? -141 : -135))),
      },
      energy: solarWeek(0.5),
    },
  ],
});

/** A week of two such nodes, of which the far one may send through the near one. */
export const relayJson = (): object => ({
  version: 1,
  description:
    `A week of two solar LoRa nodes, in made-up weather. ${TYPICAL} ` +
    'The scheme "adaptive" lets one forward the packets of the other. Try --scheme independent to see it without.',
  scheme: 'adaptive',
  slotDuration: '1 h',
  users: [
    { description: 'Near the gateway, which hears SF7, with a panel of 1 cm².', gain: '-132 dB', area: 1 },
    {
      description: 'Far away, so that the gateway hears only SF12, with a panel of 0.25 cm².',
      gain: '-149 dB',
      area: 0.25,
    },
  ].map(({ description, gain, area }) => ({
    description,
    ...loraRadio,
    listenPower: '11 mA',
    receiverGain: gain,
    partnerGain: '-130 dB',
    energy: solarWeek(area),
  })),
});

/** Microwatts from a small cell under office light, in each hour of a working day and of a free one. */
const WORKING_DAY = Array.from({ length: 24 }, (_, hour) => (hour >= 8 && hour < 18 ? 40 : 0));
const FREE_DAY = WORKING_DAY.map((microwatts) => microwatts / 10);

/** A week of a Bluetooth sensor indoors. */
export const bleJson = (): object => ({
  version: 1,
  description: `A week of a Bluetooth LE sensor under office light, from Monday. Sleep takes most of its energy. ${TYPICAL}`,
  slotDuration: '1 h',
  users: [
    {
      description: 'It advertises one reading each minute, on three channels.',
      voltage: '3 V',
      sleepPower: '3 uA',
      packets: [{ name: 'advertisement', payload: '20 B', airtime: '1.1 ms', draw: '6 mA', overhead: '4 uC' }],
      battery: '1 mAh',
      initialCharge: '50%',
      reserve: '10%',
      finalCharge: '50%',
      storageEfficiency: '90%',
      bypass: true,
      data: '20 B every 1 min',
      deadline: '1 h',
      energy: { unit: 'uW', values: [...Array.from({ length: 5 }, () => WORKING_DAY), FREE_DAY, FREE_DAY].flat() },
    },
  ],
});
