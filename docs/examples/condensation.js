// As in geometric programming: the tangent of ln(1 + SNR) in the rates and the logarithms of the common powers.
export default {
  name: 'condensation',
  around(users) {
    const own = users.map((user) => (user.receiverGain / user.partnerGain) * Math.expm1(user.rate));
    const amplitude = users.map((user) => Math.sqrt(user.receiverGain * user.commonPower));
    const beam = amplitude[0] + amplitude[1];
    const snr = own[0] + own[1] + beam * beam;
    const terms = users.map((user, k) => ({
      rateSlope: 1 - (own[k] + user.receiverGain / user.partnerGain) / (1 + snr),
      powerSlope: (amplitude[k] * beam) / (1 + snr),
      powerOffset: 0,
    }));
    return { terms, slack: Math.log1p(snr) - users[0].rate - users[1].rate };
  },
};
