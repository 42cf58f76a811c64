import { atLine, type Fault } from '../../../schemas/core/faults.ts';
import type { Lines } from '../../../schemas/core/messages.ts';

/** Points each of a message's faults at the row of its file that holds the field. */
export function locate(faults: Fault[], lines: Lines | null): Fault[] {
  return faults.flatMap((found) => {
    const row = found.field?.replace(/\.?\w+$/, '') ?? '';
    const line = found.line ?? lines?.[found.field ?? ''] ?? lines?.[row] ?? lines?.[''];
    return line === undefined ? found : atLine(line, [found]);
  });
}
