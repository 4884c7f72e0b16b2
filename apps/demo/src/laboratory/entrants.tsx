import type { StopReason } from '@coopmac/model';
import type { Lap } from '@coopmac/study';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Check } from '../components/check.js';
import { Gap } from '../components/gap.js';
import { Icon } from '../components/icon.js';
import { Select } from '../components/select.js';
import { formatSeconds } from '../format.js';
import { inPageWords } from '../words.js';
import { changeSetup, field, setup } from './bench.js';
import { nameOf, OWN, PARTS, USUAL } from './entries.js';
import type { Race } from './racing.js';
import { ENDLESS } from './verdict.js';

const ENDINGS: Record<StopReason, string> = {
  converged: 'optimal',
  stalled: 'stalled',
  'time-limit': 'out of time',
  'iteration-limit': 'out of rounds',
  cancelled: 'stopped',
};
const ABOUT: Partial<Record<string, string>> = {
  [OWN]: 'The code in the editor',
  bfgs: 'Quasi-Newton, and the default',
  lbfgs: 'Quasi-Newton with a short memory',
  bundle: 'Cutting planes near the best point',
  ellipsoid: 'Shrinks an ellipsoid around the top',
  supergradient: 'Plain steps uphill',
  'coordinate-search': 'One coordinate at a time',
  'As published': 'The paper’s own three parts',
  'Interior point': 'The fast solver, with no outer optimizer',
  'Column generation': 'The solver for every network',
};
const ROLES = { outer: 'Outer optimizer', approximation: 'Approximation', inner: 'Inner solver' };

function enter(name: string, isIn: boolean): void {
  const others = setup.value.entered.filter((other) => other !== name);
  changeSetup({ entered: isIn ? [...others, name] : others });
}

const Remark = ({ text, isError }: { text: string | undefined; isError?: boolean }): JSX.Element => (
  <td colSpan={4} class={isError ? 'remark error' : 'remark'}>
    {text}
  </td>
);

function Outcome({
  lap: { finish, refusal, fault },
  race,
  isBest,
}: {
  lap: Lap;
  race: Race;
  isBest: boolean;
}): JSX.Element {
  if (fault ?? refusal) return <Remark text={fault ?? refusal} isError={fault !== undefined} />;
  if (!finish && race.ended === 'overdue')
    return <Remark isError text={`It went on long past its time, and was ended. ${ENDLESS}`} />;
  if (!finish) return <Remark text={race.isDone ? 'Stopped.' : 'Running…'} />;
  const { status, stop, evaluations, seconds, relativeGap, warnings } = finish;
  return (
    <>
      <td>{evaluations?.toLocaleString('en-US') ?? '–'}</td>
      <td>{formatSeconds(seconds)}</td>
      <td>
        <Gap value={relativeGap} />
      </td>
      <td title={warnings.map(inPageWords).join(' ')}>
        <span class={status === 'optimal' ? 'badge good' : 'badge'} data-best={isBest}>
          {isBest ? 'first' : ENDINGS[stop]}
        </span>
      </td>
    </>
  );
}

function Combination(): JSX.Element {
  const [parts, setParts] = useState({ ...USUAL, outer: OWN });
  function add(): void {
    const name = nameOf(parts);
    if (!field.value.some((other) => other.name === name)) changeSetup({ added: [...setup.value.added, parts] });
    enter(name, true);
  }
  return (
    <details>
      <summary>Combine other parts</summary>
      <div class="fields">
        {(['outer', 'approximation', 'inner'] as const).map((role) => (
          <Select
            label={ROLES[role]}
            value={parts[role]}
            choices={[...(role === 'outer' ? [OWN] : []), ...PARTS[role]].map((name) => [name, name])}
            onChoose={(name) => {
              setParts({ ...parts, [role]: name });
            }}
          />
        ))}
        <button class="beside-field" onClick={add}>
          <Icon name="add" /> Add to the race
        </button>
      </div>
    </details>
  );
}

/** Who races, why another cannot, and how each fared. */
export function Entrants({ race }: { race: Race | undefined }): JSX.Element {
  const { entered, measure } = setup.value;
  const effortOf = ({ finish }: Lap): number =>
    finish?.status === 'optimal' ? (finish[measure] ?? Infinity) : Infinity;
  const least = race?.isDone && race.laps.length > 1 ? Math.min(...race.laps.map(effortOf)) : Infinity;
  return (
    <>
      <table class="entrants" data-raced={race !== undefined && race.laps.length > 0}>
        <thead>
          <tr>
            {['Entrant', 'Evaluations', 'Time', 'Proven gap', 'Result'].map((heading) => (
              <th>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {field.value.map(({ name, refusal }) => {
            const lap = race?.laps.find((other) => other.name === name);
            const canRun = refusal === undefined;
            const toggle = (isIn: boolean): void => {
              enter(name, isIn);
            };
            return (
              <tr key={name}>
                <th scope="row">
                  <Check checked={canRun && entered.includes(name)} disabled={!canRun} onToggle={toggle}>
                    {name}
                  </Check>
                </th>
                {race && lap ? (
                  <Outcome lap={lap} race={race} isBest={least < Infinity && effortOf(lap) === least} />
                ) : (
                  <Remark text={refusal ?? ABOUT[name]} />
                )}
              </tr>
            );
          })}
        </tbody>
      </table>
      <Combination />
    </>
  );
}
