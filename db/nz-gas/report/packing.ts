import { type SQL, sql } from 'drizzle-orm';
import type { EventType } from '../../../schemas/nz-gas/registry/events.ts';
import { PARAMETERS } from '../../../schemas/nz-gas/registry/parameters.ts';
import type { ActiveEvent } from '../../../schemas/nz-gas/report/records.ts';

// Most of a large report's time goes on moving events, and JSON is slow to write and to read. So an
// ICP's events travel as one run of cells, between a control character that no value may hold.
// Each event is its type's place in TYPES, its number, date and user reference, then its parameters.

const SEPARATOR = '\x1f';
const FIXED_CELLS = 4;
const TYPES = Object.keys(PARAMETERS) as EventType[];

const literal = (text: string | number): SQL => sql.raw(`'${text}'`);

/** An aggregate over rows of the event table. */
export function packedEvents(types: readonly EventType[]): SQL {
  const cases = types.map((type) => {
    const values = Object.keys(PARAMETERS[type]).map((key) => sql`"values"->>${literal(key)}`);
    const fixed = sql`${literal(TYPES.indexOf(type))}, number::text, event_date::text, user_reference`;
    const cells = sql`array[${fixed}, ${sql.join(values, sql`, `)}]`;
    return sql`when ${literal(type)} then array_to_string(${cells}, ${literal(SEPARATOR)}, '')`;
  });
  return sql`string_agg(case type ${sql.join(cases, sql` `)} end, ${literal(SEPARATOR)})`;
}

const SHAPES = TYPES.map((type) => ({
  type,
  columns: Object.entries(PARAMETERS[type]).map(([key, { schema }]) => ({
    key,
    numeric: typeof schema.safeParse('1').data === 'number',
  })),
}));

export function unpackEvents(packed: string): ActiveEvent[] {
  const cells = packed.split(SEPARATOR);
  const events: ActiveEvent[] = [];
  for (let at = 0; at < cells.length; ) {
    const shape = SHAPES[Number(cells[at])];
    if (!shape) throw new Error('An event holds a control character.');
    const values: Record<string, unknown> = {};
    const [number, eventDate, userReference] = [
      Number(cells[at + 1]),
      cells[at + 2],
      cells[at + 3] || undefined,
    ];
    at += FIXED_CELLS;
    for (const { key, numeric } of shape.columns) {
      const cell = cells[at];
      if (cell) values[key] = numeric ? Number(cell) : cell;
      at += 1;
    }
    events.push({ type: shape.type, number, eventDate, userReference, values } as ActiveEvent);
  }
  return events;
}
