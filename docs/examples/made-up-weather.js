// Prints four made-up weeks of February as an EnergyPlus weather file (EPW). Only the sunlight is filled in.
const CLEARNESS = [
  [0.8, 0.9, 0.6, 0.7, 1.0, 0.9, 0.5],
  [0.7, 0.8, 0.4, 0.2, 0.15, 0.1, 0.2],
  [0.15, 0.3, 0.6, 0.9, 1.0, 0.7, 0.8],
  [0.5, 0.3, 0.7, 0.9, 0.8, 1.0, 0.9],
].flat();

// The format has a marker of its own for each missing field.
const BEFORE = '99.9,99.9,999,999999,9999,9999,9999';
const AFTER = '9999,9999,999999,999999,999999,9999,999,999,99,99,9999,99999,9,999999999,999,.999,999,99,999,999,99';

console.log(`LOCATION,Nowhere,-,-,Made up,000000,50.0,0.0,0.0,0
DESIGN CONDITIONS,0
TYPICAL/EXTREME PERIODS,0
GROUND TEMPERATURES,0
HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0
COMMENTS 1,Made up for a tutorial. These are not measurements.
COMMENTS 2,
DATA PERIODS,1,1,Data,Saturday,2/1,2/28`);

CLEARNESS.forEach((clearness, day) => {
  for (let hour = 1; hour <= 24; hour++) {
    // Half a sine wave from 7:00 to 17:00, in W/m². A row is the mean of the hour that ends at its number.
    const sun = 400 * Math.max(0, Math.sin((Math.PI * (hour - 7.5)) / 10)) * (hour > 7 && hour <= 17);
    console.log(`2025,2,${day + 1},${hour},60,?,${BEFORE},${Math.round(clearness * sun)},${AFTER}`);
  }
});
