import { markdownTable } from 'markdown-table';
import { formatAmount } from './format.js';
import { verdict, type Findings, type Target } from './suite.js';

function targetRow(target: Target): string[] {
  const { name, measured, unit, atMost, atLeast, fault } = target;
  const sign = atMost !== undefined ? '≤ ' : atLeast !== undefined ? '≥ ' : '';
  const limit = sign + formatAmount(atMost ?? atLeast, unit);
  return [name, formatAmount(measured, unit), limit, verdict(target) + (fault === undefined ? '' : `: ${fault}`)];
}

/** One suite's findings as a section of Markdown. */
export function markdownSection(name: string, description: string, { targets, tables = [] }: Findings): string {
  const targetTable = [['target', 'measured', 'required', 'verdict'], ...targets.map(targetRow)];
  const filled = [...tables, targetTable].filter((table) => table.length > 1).map((table) => markdownTable(table));
  return [`## ${name}`, description, ...(filled.length > 0 ? filled : ['No case was selected.'])].join('\n\n');
}
