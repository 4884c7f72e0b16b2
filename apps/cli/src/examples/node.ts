/** A small radio below 1 GHz that runs from a supercapacitor. The figures are typical, and those of no one product. */
const hardware = {
  peakPower: '14 dBm',
  circuitPower: '12 mW',
  listenPower: '6 mW',
  amplifierEfficiency: '35%',
  battery: '30 J',
  initialEnergy: '10 J',
  storageEfficiency: '85%',
  leakage: '5 %/day',
  bypass: true,
  deadline: '6 h',
  buffer: '24 MB',
};

/** The mean of each hour from midnight. */
const sunMilliwatts = [0, 0, 0, 0, 0, 0, 0.3, 1.2, 2.6, 4, 5, 5.6, 5.6, 3.1, 2.4, 2.6, 1.2, 0.3, 0, 0, 0, 0, 0, 0];
const shadeMilliwatts = [0, 0, 0, 0, 0, 0, 0.1, 0.3, 0.5, 0.7, 0.9, 1, 1.1, 2.8, 3.2, 1.4, 0.4, 0.1, 0, 0, 0, 0, 0, 0];
const kilobitsPerSecond = [2, 2, 2, 2, 6, 16, 16, 16, 10, 6, 6, 6, 6, 6, 6, 6, 10, 16, 16, 10, 6, 2, 2, 2];

/** A day of two sensor nodes, as a person would write it. It names no file. */
export const nodeJson = (): object => ({
  version: 1,
  description:
    'One day of two solar sensor nodes that record birdsong, from midnight. The numbers are made up: put in your own. ' +
    'Delete the second user for a single link. A series can also come from a file, as in ' +
    '"energy": { "file": "site.epw", "area": "1 cm2", "efficiency": 0.05 }.',
  scheme: 'adaptive',
  slotDuration: '1 h',
  bandwidth: '125 kHz',
  receiverNoise: '-117 dBm',
  partnerNoise: '-117 dBm',
  users: [
    {
      description: 'In the sun, and near the gateway.',
      energy: { unit: 'mW', values: sunMilliwatts },
      data: { unit: 'kbit/s', values: kilobitsPerSecond },
      receiverGain: '-122 dB',
      partnerGain: '-110 dB',
      ...hardware,
    },
    {
      description: 'Under trees, and farther away.',
      energy: { unit: 'mW', values: shadeMilliwatts },
      data: { unit: 'kbit/s', values: kilobitsPerSecond },
      receiverGain: '-130 dB',
      partnerGain: '-110 dB',
      ...hardware,
    },
  ],
});
