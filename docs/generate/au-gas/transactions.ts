import type { Transaction } from '../../../schemas/au-gas/asexml/transaction.ts';

/** A transaction's group, and the attributes that it is written with. */
export function howWritten({ group, attributes }: Transaction): string {
  const written = Object.entries(attributes).map(
    ([name, values]) =>
      `\`<${[name, ...Object.entries(values).map(([key, value]) => `${key}="${value}"`)].join(' ')}>\``,
  );
  return `In the group \`${group}\`, and written with ${written.join(' and ')}.`;
}
