import { type ReactNode, useState } from 'react';
import type { ReportListing } from '../../../schemas/core/reports.ts';
import { useOperation } from '../api/openapi.ts';
import { fetchFile, withQuery } from '../api/request.ts';
import { gather, useMarkets } from '../markets.tsx';
import { Form } from '../ui/form.tsx';
import { Card } from '../ui/page.tsx';
import { Loading } from '../ui/states.tsx';
import { listIn, type Values } from '../ui/values.ts';
import { Criteria } from './criteria.tsx';
import { ReportResult, type Result, resultOf } from './result.tsx';

/** A report's criteria, and what it gave when it was last run. */
export function RunReport({ report: { code, title, path, formats } }: { report: ReportListing }): ReactNode {
  const operation = useOperation('get', path);
  const [result, setResult] = useState<Result | null>(null);
  const [form = {}] = gather(useMarkets().running, ({ reportForm }) => reportForm?.(path));
  const criteria = (operation?.parameters ?? [])
    .filter(({ name }) => name !== 'format')
    .map((each) => ({
      ...each,
      schema: { ...each.schema, default: form.defaults?.[each.name] ?? each.schema.default },
    }));

  async function run(values: Values): Promise<void> {
    setResult(null);
    const query = Object.entries(values).map(([name, value]) => [name, listIn(value).join()]);
    const file = await fetchFile(withQuery(path, { format: 'csv', ...Object.fromEntries(query) }));
    setResult(await resultOf(file, values.format === 'spreadsheet'));
  }

  return (
    <>
      <Card title={`${code} · ${title}`}>
        {operation ? (
          <Form submit="Run the report" onSubmit={run}>
            <Criteria of={criteria} form={form} hasSpreadsheet={formats.includes('spreadsheet')} />
          </Form>
        ) : (
          <Loading />
        )}
      </Card>
      {result && <ReportResult {...result} />}
    </>
  );
}
