// Checks the reader's optimizer and runs one race. The page ends this worker afterwards, or whenever it must.
import { interiorPoint } from '@coopmac/interior';
import { checkParts, race, type Lap } from '@coopmac/study';
import { inspect } from 'loupe';
import { messageOf } from '../words.js';
import { RACE_GAP, type ContestRequest, type Standing } from './contest.js';
import { isOwn, nameOf, obstaclesOf, reasonOf, solverOf, type Entry } from './entries.js';
import { loadOptimizer } from './own-code.js';

/** Milliseconds between redraws of a running race. */
const REPORT_EVERY = 250;
/** Finer than the entrants are asked to be, so that distances from it mean something. */
const REFERENCE_GAP = 1e-10;
/** Seconds for which an entrant runs untimed, so that the engine has compiled the loops that all share. */
const WARM_UP = 0.2;
const MOST_PRINTED = 100;
const LONGEST_LINE = 300;

let standing: Standing = { printed: [], laps: [] };
let reported = 0;

function report(change: Partial<Standing>): void {
  standing = { ...standing, ...change };
  postMessage(standing);
  reported = performance.now();
}

const shown = (value: unknown): string =>
  typeof value === 'string' ? value : inspect(value, { truncate: LONGEST_LINE });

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

async function runLap(entry: Entry, { scenario, code, timeLimit }: ContestRequest): Promise<void> {
  const [name, before] = [nameOf(entry), standing.laps];
  const withLap = (lap: Partial<Lap>): Partial<Standing> => ({ laps: [...before, { progress: [], ...lap, name }] });
  report({ ...withLap({}), turn: { name, isOwn: isOwn(entry) } });
  // What the code remembers of the check or the warm-up must not change the race, which the command runs first.
  const freshSolver = async (say: typeof print): Promise<ReturnType<typeof solverOf>> =>
    solverOf(entry, code !== undefined && isOwn(entry) ? await loadOptimizer(code, say) : undefined);
  const solver = await freshSolver(print);
  const obstacles = obstaclesOf(solver, scenario);
  if (obstacles.length > 0) {
    report(withLap({ refusal: reasonOf(obstacles) }));
    return;
  }
  const onProgress = ([running]: readonly Lap[]): void => {
    if (performance.now() - reported > REPORT_EVERY) report(withLap(running));
  };
  race(scenario, [await freshSolver(() => undefined)], { gap: RACE_GAP, timeLimit: WARM_UP });
  const [lap] = race(scenario, [solver], { gap: RACE_GAP, timeLimit, onProgress });
  const finish = lap.finish && { ...lap.finish, warnings: lap.finish.warnings.map(inOwnWords) };
  report(withLap({ ...lap, ...(finish && { finish }), ...(lap.fault && { fault: inOwnWords(lap.fault) }) }));
}

async function run(request: ContestRequest): Promise<void> {
  const { scenario, entries, code } = request;
  if (code !== undefined) {
    report({ turn: 'check' });
    const own = await loadOptimizer(code, print);
    report({ faults: checkParts({ outer: [own] })[0].faults.map(inOwnWords) });
  }
  report({ turn: 'optimum' });
  report({ optimum: interiorPoint().solve(scenario, { gap: REFERENCE_GAP }).objective });
  // The reader's comes last, so that the others' results stand if it has to be ended.
  for (const entry of entries.toSorted((a, b) => Number(isOwn(a)) - Number(isOwn(b)))) await runLap(entry, request);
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
