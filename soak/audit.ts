import type { Answer } from './gateway.ts';
import type { Expected } from './model/ledger.ts';
import type { Recorded } from './record.ts';

export interface Check {
  name: string;
  checked: number;
  faults: string[];
}

/** Compares the record with the model, and with what the senders were told. */
export function audit(expected: Expected, answers: Answer[], record: Recorded): Check[] {
  const compare = (name: keyof Expected & keyof Recorded, optional: string[] = []): Check => ({
    name,
    checked: record[name].length,
    faults: [
      ...without(expected[name], record[name]).map((line) => `Missing: ${line}`),
      ...without(record[name], [...expected[name], ...optional]).map((line) => `Not expected: ${line}`),
    ],
  });
  const receipts = new Set(record.receipts);
  const told = answers.map(({ name, id, verdict }) => `${name} ${id} ${verdict ?? ''}`.trim());
  const { singles, resent } = record;
  const again = (name: 'outcomes' | 'deliveries'): string[] =>
    resent.flatMap((file) => expected.resendable.get(file)?.[name] ?? []);
  const outcomes = compare('outcomes', again('outcomes'));
  const storedAgain = resent.filter((name) => !expected.resendable.has(name));
  return [
    { ...outcomes, faults: [...outcomes.faults, ...storedAgain.map((name) => `Stored again: ${name}`)] },
    {
      name: 'answers',
      checked: told.length,
      faults: told.filter((line) => !receipts.has(line)).map((line) => `Not in the record: ${line}`),
    },
    compare('cases'),
    compare('deliveries', [...expected.optional, ...again('deliveries')]),
    {
      name: 'entries',
      checked: singles.length,
      faults: without(singles, [...new Set(singles)]).map((line) => `Twice: ${line}`),
    },
    compare('breaches'),
    compare('gates'),
  ];
}

/** Each of `others` cancels one copy of itself. */
function without(lines: string[], others: string[]): string[] {
  const left = new Map<string, number>();
  for (const line of others) left.set(line, (left.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const copies = left.get(line) ?? 0;
    left.set(line, copies - 1);
    return copies <= 0;
  });
}
