import { parseArgs } from 'node:util';
import Papa from 'papaparse';
import { InputError, propagate, type Domains } from '../core/index.ts';
import { LEVELS } from '../core/theory/propagation/levels.ts';
import { checkWhole } from '../core/theory/verdict/skipped.ts';
import { onlyInput, READ_FLAGS, readOptionsFrom, withFile } from './openFile.ts';
import { EXIT, listDomains, oneOf, UsageError, type Terminal } from './terminal.ts';

/** The values are one line of CSV, so a label with a comma goes in double quotes. */
export function readKeeps(keeps: readonly string[]): Domains {
  const domains = new Map<string, string[]>();
  for (const keep of keeps) {
    const [, name, list] = /^([^=]+)=(.*)$/s.exec(keep) ?? [];
    if (name === undefined) throw new UsageError(`--keep takes NAME=V,V, not “${keep}”.`);
    const labels = Papa.parse<string[]>(list, { delimiter: ',' }).data.flat();
    domains.set(name, [...(domains.get(name) ?? []), ...labels.map((label) => label.trim())]);
  }
  return Object.fromEntries(domains);
}

const describe = (closure: Domains | null): string =>
  closure
    ? listDomains(Object.keys(closure), Object.values(closure))
    : 'Wipe-out: no value is left.';

export function propagateCommand(args: string[], terminal: Terminal): number {
  const { values, positionals } = parseArgs({
    args,
    options: {
      ...READ_FLAGS,
      level: { type: 'string' },
      keep: { type: 'string', multiple: true },
      json: { type: 'boolean' },
    },
    allowPositionals: true,
  });
  const input = onlyInput('propagate', positionals);
  const level = oneOf('--level', values.level, LEVELS);
  const keep = readKeeps(values.keep ?? []);
  const problem = withFile(input, readOptionsFrom(values), terminal, (reading) => {
    checkWhole(reading.problem, values);
    return reading.problem;
  });
  if (!problem) return EXIT.failed;
  try {
    const closure = propagate(problem, level, keep, { partial: values.partial });
    terminal.print(values.json ? JSON.stringify({ closure }) : describe(closure));
    return EXIT.done;
  } catch (error) {
    throw error instanceof InputError ? new UsageError(`--keep: ${error.message}`) : error;
  }
}
