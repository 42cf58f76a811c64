import type { Terms } from '../../../schemas/au-gas/rolr/event.ts';
import { type FileType, ROLR_FILES } from '../../../schemas/au-gas/rolr/files.ts';
import type { Table } from '../../../schemas/core/layouts/layout.ts';
import { headingsOf, rowWriter } from '../../core/files/tables.ts';
import { fileName } from '../registry/files.ts';
import type { RegionContext } from '../registry/step.ts';

export interface Issuing extends RegionContext {
  terms: Terms;
}

/** Some rows of a file. Sections with the same name and recipient make one file. */
export interface Section {
  type: FileType;
  to: string;
  name: string;
  headings: string;
  rows: string;
}

interface Addressing {
  type: FileType;
  from: string;
  to: string;
}

/** None, if the market has no such file. */
export function sectionOf(
  issuing: Issuing,
  { type, from, to }: Addressing,
  records: () => object[],
): Section[] {
  const layout: Table | undefined = ROLR_FILES[type].layouts[issuing.region];
  if (!layout) return [];
  const name = fileName(issuing, { flow: layout.name, from, to });
  return [{ type, to, name, headings: headingsOf(layout), rows: records().map(rowWriter(layout)).join('') }];
}
