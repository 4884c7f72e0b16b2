// Checks the reader's optimizer and runs one race. The page ends this worker afterwards, or whenever it must.
import type { OuterOptimizer } from '@coopmac/decomp';
import { interiorPoint } from '@coopmac/interior';
import { checkParts, race, type Lap } from '@coopmac/study';
import { messageOf } from '../words.js';
import { RACE_GAP, type ContestRequest, type Standing } from './contest.js';
import { isOwn, nameOf, obstaclesOf, reasonOf, solverOf, type Entry } from './entries.js';
import { loadOptimizer } from './own-code.js';

/** Milliseconds between redraws of a running race. */
const REPORT_EVERY = 250;
/** Finer than the entrants are asked to be, so that distances from it mean something. */
const REFERENCE_GAP = 1e-10;
const MOST_PRINTED = 100;
const LONGEST_LINE = 300;

let standing: Standing = { printed: [], laps: [] };
let reported = 0;

function report(change: Partial<Standing>): void {
  standing = { ...standing, ...change };
  postMessage(standing);
  reported = performance.now();
}

function shown(value: unknown): string {
  if (ArrayBuffer.isView(value)) return `[${(value as Float64Array).join()}]`;
  try {
    const plain = (_: string, each: unknown): unknown => (each instanceof Float64Array ? Array.from(each) : each);
    if (typeof value === 'object' && !(value instanceof Error)) return JSON.stringify(value, plain);
  } catch {
    // An object that refers to itself has no such text.
  }
  return String(value);
}

/** Each line is sent at once, so that it arrives even from a loop that never ends. */
function print(...values: unknown[]): void {
  const { printed } = standing;
  if (printed.length >= MOST_PRINTED) return;
  report({ printed: [...printed, values.map(shown).join(' ').slice(0, LONGEST_LINE)] });
}

/** The checks speak of a part among others, and of the functions that it calls. */
const inOwnWords = (message: string): string =>
  message
    .replace(/: The outer optimizer "[^"]*"/, ', it')
    .replace(/^The outer optimizer "[^"]*"/, 'It')
    .replace(' that evaluate returns', ' that it is given');

function runLap(entry: Entry, own: OuterOptimizer | undefined, { scenario, timeLimit }: ContestRequest): void {
  const [name, before] = [nameOf(entry), standing.laps];
  const withLap = (lap: Partial<Lap>): Partial<Standing> => ({ laps: [...before, { progress: [], ...lap, name }] });
  report({ ...withLap({}), turn: { name, isOwn: isOwn(entry) } });
  const solver = solverOf(entry, own);
  const obstacles = obstaclesOf(solver, scenario);
  if (obstacles.length > 0) {
    report(withLap({ refusal: reasonOf(obstacles) }));
    return;
  }
  const onProgress = ([running]: readonly Lap[]): void => {
    if (performance.now() - reported > REPORT_EVERY) report(withLap(running));
  };
  const [lap] = race(scenario, [solver], { gap: RACE_GAP, timeLimit, warmUp: true, onProgress });
  const finish = lap.finish && { ...lap.finish, warnings: lap.finish.warnings.map(inOwnWords) };
  report(withLap({ ...lap, ...(finish && { finish }), ...(lap.fault && { fault: inOwnWords(lap.fault) }) }));
}

async function run(request: ContestRequest): Promise<void> {
  const { scenario, entries, code } = request;
  let own: OuterOptimizer | undefined;
  if (code !== undefined) {
    report({ turn: 'check' });
    own = await loadOptimizer(code, print);
    report({ faults: checkParts({ outer: [own] })[0].faults.map(inOwnWords) });
  }
  report({ turn: 'optimum' });
  report({ optimum: interiorPoint().solve(scenario, { gap: REFERENCE_GAP }).objective });
  // The reader's comes last, so that the others' results stand if it has to be ended.
  for (const entry of entries.toSorted((a, b) => Number(isOwn(a)) - Number(isOwn(b)))) runLap(entry, own, request);
}

onmessage = ({ data }: MessageEvent<ContestRequest>) => {
  void run(data)
    .then(
      () => ({}),
      (error: unknown) => ({ failure: messageOf(error) }),
    )
    .then((ending) => {
      report({ ...ending, turn: undefined, isDone: true });
    });
};
