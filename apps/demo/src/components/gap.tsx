import type { JSX } from 'preact';

/** A small fraction as a power of ten. `null` stands for a gap that is not proven. */
export function Gap({ value }: { value: number | null }): JSX.Element {
  if (value === null || value <= 0) return <>{value === null ? 'none' : 0}</>;
  const [digits, power] = value.toExponential(1).replace('+', '').split('e');
  return (
    <span class="gap">
      {digits} × 10<sup>{power.replace('-', '−')}</sup>
    </span>
  );
}
