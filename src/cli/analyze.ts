import { parseArgs } from 'node:util';
import type { ConstraintReport } from '../core/index.ts';
import { isLoneMatrix } from '../core/problem/problem.ts';
import { analyze } from '../core/library/report.ts';
import { verdictOf } from '../core/theory/verdict/verdictOf.ts';
import { describeVerdict } from '../core/theory/verdict/words.ts';
import { CENSUS_HEADER, censusRow, lineOf, networkLines } from './networkSummary.ts';
import { inputsFrom, READ_FLAGS, readOptionsFrom, withFile } from './openFile.ts';
import { EXIT, listDomains, reportText, UsageError, type Terminal } from './terminal.ts';

function factsOf(report: ConstraintReport): string[] {
  const { scope, unsupported, counterexample, order, obstruction } = report;
  if (!report.allowed) return [];
  const facts: [string, string | false | null | undefined][] = [
    ['allowed pairs', String(report.allowed)],
    ['connected row convex', report.medianClosed ? 'yes, so BC ≡ RC' : 'no, so BC ≠ RC'],
    ['complement row convex', report.complementRowConvex ? 'yes, so RC ≡ AC' : 'no, so RC ≠ AC'],
    ['unsupported', unsupported.flat().length > 0 && listDomains(scope, unsupported)],
    ['counterexample', counterexample && listDomains(scope, counterexample)],
    ['3×3 obstruction', obstruction && listDomains(scope, obstruction)],
    ['working orders', report.orderCount],
    ...scope.map((name, place): [string, string | null] => [
      `order for ${name}`,
      order && order[place].join(', '),
    ]),
  ];
  return facts.flatMap(([name, fact]) => (fact ? [name.padEnd(23) + fact] : []));
}

export function analyzeCommand(args: string[], terminal: Terminal): number {
  const { values, positionals: files } = parseArgs({
    args,
    options: { ...READ_FLAGS, json: { type: 'boolean' }, census: { type: 'boolean' } },
    allowPositionals: true,
  });
  if (!files.length) throw new UsageError('analyze needs at least one file.');
  const options = readOptionsFrom(values);
  if (values.census && !values.json) terminal.print(CENSUS_HEADER);
  let status: number = EXIT.done;
  for (const input of inputsFrom(files)) {
    const file = input.path;
    const text = withFile(input, options, terminal, ({ problem, description }) => {
      if (values.json) return JSON.stringify({ file, ...analyze(problem) });
      if (values.census) return censusRow(file, problem);
      const lines = isLoneMatrix(problem)
        ? [
            lineOf(describeVerdict(verdictOf(problem), problem)),
            ...factsOf(analyze(problem).constraints[0]),
          ]
        : networkLines(problem);
      return reportText(`${file}: ${description}`, lines);
    });
    if (text === null) status = EXIT.failed;
    else terminal.print(text);
  }
  return status;
}
