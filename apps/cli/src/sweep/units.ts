// Farads and areas mean something only beside the file's own capacitor and panel.
import { describeField, squareMetres } from '@coopmac/model';
import { refuseAt, withCapacitorVoltages, type AskedUnit } from '@coopmac/model/internal';
import type { SweepAxes, SweepAxis } from '@coopmac/study';
import { sharedUnit, type Written } from '../flags/asked.js';
import { variationsOf, type SweepFlags, type Variation } from './flags.js';

const panelOf = (examples: readonly Written[], { set }: SweepFlags, field: string): AskedUnit | undefined => {
  const asked = describeField(field).name === 'energy' ? sharedUnit(examples, set, field, '×') : undefined;
  return asked?.symbol.endsWith('²') ? asked : undefined;
};

/** The unit of the first area among some values, such as `cm2`. */
const areaUnitIn = (values: string): string | undefined =>
  values
    .split(/[,:]/)
    .find((part) => !Number.isFinite(Number(part)) && squareMetres(part.trim()) >= 0)
    ?.replace(/^[\s\d.e+-]+|\s+$/g, '');

/** Areas as factors on the panel that the draws have. In a range, a bare number takes the unit of the others. */
function withFactors({ field, values }: Variation, panel: AskedUnit | undefined): string {
  const convert = (item: string): string => {
    const parts = item.split(':').map((part) => part.trim());
    const unit = areaUnitIn(item);
    if (unit === undefined) return item;
    const own = panel && squareMetres(`${panel.of(1)} ${panel.symbol}`);
    if (!own) {
      refuseAt(
        '--vary',
        `--vary: an area needs an "area" in the file, and the same one for every user and draw that ${field} means. Name one user, as in users[0].energy, or give factors such as 0.5x,2x.`,
      );
    }
    const areas = parts.map((part) => squareMetres(Number.isFinite(Number(part)) ? part + unit : part));
    return areas.map((area) => `${Number((area / own).toPrecision(14))}x`).join(':');
  };
  return describeField(field).name === 'energy' ? values.split(',').map(convert).join(',') : values;
}

/** The flags with values that need no file to be understood. */
export function completed(flags: SweepFlags, examples: readonly Written[]): SweepFlags {
  const [first, second] = variationsOf(flags).map((variation): Variation => {
    const { field } = variation;
    const values = withFactors(variation, panelOf(examples, flags, field));
    const texts = new Set(examples.map(({ written }) => withCapacitorVoltages(written, field, values)));
    if (texts.size > 1)
      refuseAt(
        '--vary',
        '--vary: the draws have different capacitors, so a bare capacitance is no one battery. Write as in "25F from 2.7V to 1.8V".',
      );
    return { field, values: [...texts].at(0) ?? values };
  }) as [Variation, Variation?];
  return { ...flags, vary: { ...first, ...(second && { second }) } };
}

/** The axes with a panel's factors as areas, and a size in the unit that the file has it in. */
export function inAskedUnits(axes: SweepAxes, flags: SweepFlags, examples: readonly Written[]): SweepAxes {
  function withAreas<Axis extends SweepAxis>(axis: Axis): Axis {
    const panel = axis.unit === '×' && !axis.scale && panelOf(examples, flags, axis.field);
    if (!panel) return axis;
    const given = variationsOf(flags).find(({ field }) => field === axis.field)?.values ?? '';
    const unit = areaUnitIn(given)?.replace(/\^?2$/, '²') ?? panel.symbol;
    const ratio = squareMetres(`1 ${panel.symbol}`) / squareMetres(`1 ${unit}`);
    const values = axis.values.map((factor) => Number((ratio * panel.of(Number(factor))).toPrecision(12)));
    return { ...axis, asked: { unit, values } };
  }
  const { second, metric } = axes;
  const sized = metric?.isSize && sharedUnit(examples, flags.set, metric.name, metric.unit);
  // A mean of decibels is not the decibels of a mean.
  const asked = sized && !sized.symbol.startsWith('dB') && { unit: sized.symbol, size: 1 / sized.of(1) };
  const label = asked && asked.unit.endsWith('²') ? metric.label.replace('harvest', 'panel') : metric?.label;
  return {
    ...withAreas(axes),
    ...(second && { second: withAreas(second) }),
    ...(asked && label && { metric: { ...metric, label, asked } }),
  };
}
