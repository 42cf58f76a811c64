import { type Checked, fault, quote, refuse } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { type Row, readRows } from './csv.ts';

const MOST_TITLE_LINES = 10;
/** Enough of a file for a reader to know it by. */
const SAMPLE_LINES = 20;

/**
 * The rows of a file that a reader would know but for the lines above its start, or null if it is no such file.
 * A title of one cell above headings is passed over. Anything else might be data, and so is refused.
 */
export function belowTitle(text: string, isKnown: (rows: Row[]) => boolean): Checked<Row[]> | null {
  const lines = text.split('\n', MOST_TITLE_LINES + SAMPLE_LINES);
  for (let count = 1; count <= Math.min(MOST_TITLE_LINES, lines.length - 1); count += 1) {
    const sample = readRows(lines.slice(count).join('\n'));
    const [start] = sample.ok ? sample.value : [];
    if (!sample.ok || start?.line !== 1 || !isKnown(sample.value)) continue;
    const above = lines.slice(0, count);
    const title = readRows(above.join('\n'));
    const isPlain = title.ok && title.value.every(({ cells }) => cells.filter(Boolean).length === 1);
    // `readRows` has already passed over any title above an HDR row.
    if (isPlain && start.recordType !== 'HDR')
      return readRows('\n'.repeat(count) + text.slice(above.join('\n').length + 1));
    const first = above.findIndex((line) => line.trim());
    const detail = `${quote(above[first])} stands above its header, which is on line ${count + 1}`;
    const remedy = `Move any data below the header, and delete whatever else is above line ${count + 1}.`;
    return refuse({ ...fault(GENERAL_FAULTS.unknownFile, null, detail, remedy), line: first + 1 });
  }
  return null;
}
