import type { Checked } from '../../../schemas/core/faults.ts';
import type { Field } from '../../../schemas/core/layouts/field.ts';
import { type Layout, readRecord } from '../../../schemas/core/layouts/layout.ts';

const CELLS_REMEMBERED = 20_000;
const REFUSED = Symbol('refused');

const remembered = new WeakMap<Field, Map<string, unknown>>();

/** `readRecord` for millions of rows. Most cells recur, so each field remembers what it made of them. */
export function quickReader(layout: Layout): (cells: string[]) => Checked<Record<string, unknown>> {
  const columns = Object.entries(layout.fields).map(([key, field]) => ({ key, read: cellReader(field) }));
  return (cells) => {
    const record: Record<string, unknown> = {};
    let at = 1;
    for (const { key, read } of columns) {
      const value = read(cells[at++] ?? '');
      if (value === REFUSED) return readRecord(layout, cells);
      if (value !== undefined) record[key] = value;
    }
    return cells.slice(at).some(Boolean) ? readRecord(layout, cells) : { ok: true, value: record };
  };
}

function cellReader(field: Field): (cell: string) => unknown {
  const known = remembered.get(field) ?? new Map<string, unknown>();
  remembered.set(field, known);
  return (cell) => {
    if (known.has(cell)) return known.get(cell);
    const { success, data } = field.schema.safeParse(cell ? (field.fromCell?.(cell) ?? cell) : undefined);
    if (!success) return REFUSED;
    if (known.size >= CELLS_REMEMBERED) known.clear();
    // A cell may be a slice of a whole piece of the file, which it would keep in memory.
    known.set(structuredClone(cell), structuredClone(data));
    return data;
  };
}
