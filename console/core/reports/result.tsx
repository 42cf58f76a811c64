import Papa from 'papaparse';
import { type ReactNode, useEffect, useState } from 'react';
import { Card } from '../ui/page.tsx';
import { Raw } from '../ui/raw.tsx';
import { Empty } from '../ui/states.tsx';
import { Table } from '../ui/table.tsx';

const MOST_ROWS = 50;
/** A report may list the whole register, so only its start is read into the page. */
const START_BYTES = 200_000;

export interface Result {
  file: File;
  start: string;
  hasHeadings: boolean;
}

export async function resultOf(file: File, hasHeadings: boolean): Promise<Result> {
  return { file, hasHeadings, start: await file.slice(0, START_BYTES).text() };
}

export function ReportResult({ file, start, hasHeadings }: Result): ReactNode {
  const [href, setHref] = useState<string>();
  useEffect(() => {
    const url = URL.createObjectURL(file);
    setHref(url);
    return () => URL.revokeObjectURL(url);
  }, [file]);
  const download = (
    <a className="button small" href={href} download={file.name}>
      Download
    </a>
  );
  return (
    <Card title={file.name} actions={download} flush={hasHeadings}>
      {hasHeadings ? <FirstRows text={start} /> : <Raw text={start} />}
    </Card>
  );
}

function FirstRows({ text }: { text: string }): ReactNode {
  const [headings = [], ...rows] = Papa.parse<string[]>(text, { delimiter: ',', skipEmptyLines: true }).data;
  const shown = rows.slice(0, MOST_ROWS);
  const columns = headings.flatMap((title, at) =>
    shown.some((row) => row[at]) ? [{ title, kind: 'code' as const, cell: (row: string[]) => row[at] }] : [],
  );
  // Rows of several layouts have headings only for the fields that they share.
  const restOf = (row: string[]): string => row.slice(headings.length).filter(Boolean).join(' · ');
  const rest = shown.some(restOf) && { title: 'Further fields', kind: 'code' as const, cell: restOf };
  return (
    <>
      <Table wide="Rows" rows={shown} empty="Nothing meets these criteria." columns={[...columns, rest]} />
      {rows.length > MOST_ROWS && (
        <Empty>The first {MOST_ROWS} rows are shown. Download the file for the rest.</Empty>
      )}
    </>
  );
}
