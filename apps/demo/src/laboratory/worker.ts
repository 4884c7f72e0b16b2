// Checks the reader's code and runs one race. The page ends this worker afterwards, or whenever it must.
import { defaultSolver } from '@coopmac/columns';
import type { OuterOptimizer } from '@coopmac/decomp';
import { checkChannel, type Network } from '@coopmac/model';
import { checkParts, race, type Lap } from '@coopmac/study';
import { inspect } from 'loupe';
import { inPageWords, messageOf } from '../words.js';
import { RACE_GAP, REFERENCE_SECONDS, type ContestRequest, type Standing } from './contest.js';
import { isOwn, nameOf, refusalOf, solverOf, type Entry } from './entries.js';
import { loadChannel, loadOptimizer } from './own-code.js';

/** Milliseconds between redraws of a running race. */
const REPORT_EVERY = 250;
/** Finer than the entrants are asked to be, so that distances from it mean something. */
const REFERENCE_GAP = 1e-9;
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

async function runLap(entry: Entry, scenario: Network, { code, timeLimit }: ContestRequest): Promise<void> {
  const [name, before] = [nameOf(entry), standing.laps];
  const withLap = (lap: Partial<Lap>): Partial<Standing> => ({ laps: [...before, { progress: [], ...lap, name }] });
  report({ ...withLap({}), turn: { name, isOwn: isOwn(entry) } });
  // What the code remembers of the check or the warm-up must not change the race, which the command runs first.
  const fresh = async (say: typeof print): Promise<OuterOptimizer | undefined> =>
    code !== undefined && isOwn(entry) ? loadOptimizer(code, say) : undefined;
  const own = await fresh(print);
  const refusal = refusalOf(entry, scenario, own);
  if (refusal !== undefined) {
    report(withLap({ refusal }));
    return;
  }
  const onProgress = ([running]: readonly Lap[]): void => {
    if (performance.now() - reported > REPORT_EVERY) report(withLap(running));
  };
  race(scenario, [solverOf(entry, scenario, await fresh(() => undefined))], { gap: RACE_GAP, timeLimit: WARM_UP });
  const [lap] = race(scenario, [solverOf(entry, scenario, own)], { gap: RACE_GAP, timeLimit, onProgress });
  const finish = lap.finish && { ...lap.finish, warnings: lap.finish.warnings.map(inOwnWords) };
  report(withLap({ ...lap, ...(finish && { finish }), ...(lap.fault && { fault: inOwnWords(lap.fault) }) }));
}

async function run(request: ContestRequest): Promise<void> {
  const { entries, code } = request;
  let { scenario } = request;
  if (request.channel !== undefined) {
    report({ turn: 'check' });
    const channelFaults = checkChannel(await loadChannel(request.channel, print), scenario);
    report({ channelFaults });
    if (channelFaults.length > 0) return;
    scenario = { ...scenario, channel: await loadChannel(request.channel, () => undefined) };
  }
  if (code !== undefined) {
    report({ turn: 'check' });
    const own = await loadOptimizer(code, print);
    report({ faults: checkParts({ outer: [own] })[0].faults.map(inOwnWords) });
  }
  report({ turn: 'optimum' });
  const { objective, relativeGap } = defaultSolver().solve(scenario, {
    gap: REFERENCE_GAP,
    timeLimit: REFERENCE_SECONDS,
  });
  report({ optimum: objective, isProven: relativeGap !== null && relativeGap <= RACE_GAP });
  // The reader's comes last, so that the others' results stand if it has to be ended.
  for (const entry of entries.toSorted((a, b) => Number(isOwn(a)) - Number(isOwn(b))))
    await runLap(entry, scenario, request);
}

onmessage = ({ data }: MessageEvent<ContestRequest>) => {
  void run(data)
    .then(
      () => ({}),
      (error: unknown) => ({
        failure:
          error instanceof Error && error.name === 'InfeasibleError' ? inPageWords(error.message) : messageOf(error),
      }),
    )
    .then((ending) => {
      report({ ...ending, turn: undefined, isDone: true });
    });
};
