// Usage: node count-tests.js REPORT...
// Prints the totals of vitest's JSON reports and pytest's JUnit XML on one line.
import { existsSync, readFileSync } from 'node:fs';

let [passed, failed, skipped] = [0, 0, 0];
for (const path of process.argv.slice(2).filter(existsSync)) {
  const text = readFileSync(path, 'utf8');
  if (path.endsWith('.xml')) {
    const count = (name) => Number(new RegExp(`<testsuite [^>]*\\b${name}="(\\d+)"`).exec(text)[1]);
    const [broken, left] = [count('failures') + count('errors'), count('skipped')];
    passed += count('tests') - broken - left;
    failed += broken;
    skipped += left;
    continue;
  }
  const report = JSON.parse(text);
  // A file that fails to load, or in a hook, has no failed test of its own.
  const brokenFiles = report.testResults.filter(
    (file) => file.status === 'failed' && !file.assertionResults.some((test) => test.status === 'failed'),
  );
  passed += report.numPassedTests;
  failed += report.numFailedTests + brokenFiles.length;
  skipped += report.numPendingTests + report.numTodoTests;
}
console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
