import type { ReactNode } from 'react';
import type { Parameter } from '../api/openapi.ts';
import { inWords } from '../format.ts';
import type { ReportForm } from '../part.ts';
import { Checks, Field } from '../ui/field.tsx';
import { optionsOf } from '../ui/options.ts';

/** Past this many criteria, the rare ones and the lists to tick are folded away. */
const MOST_UNFOLDED = 12;

const isTicked = ({ schema }: Parameter): boolean => Boolean(schema.items?.enum);

/** A field for each of a report's query parameters. */
export function Criteria({
  of: criteria,
  form: { rare = [], words, fileLabel = 'Its own layout' },
  hasSpreadsheet,
}: {
  of: Parameter[];
  form: ReportForm;
  hasSpreadsheet: boolean;
}): ReactNode {
  const isFolded = (criterion: Parameter): boolean =>
    criteria.length > MOST_UNFOLDED && (isTicked(criterion) || rare.includes(criterion.name));
  const inputFor = (criterion: Parameter): ReactNode =>
    fieldFor(criterion, (code) => words?.[code] ?? inWords(code));
  const folded = criteria.filter(isFolded);
  const usual = criteria.filter((criterion) => !isFolded(criterion));
  return (
    <>
      <div className="fields">
        {usual.filter((criterion) => !isTicked(criterion)).map(inputFor)}
        {hasSpreadsheet && (
          <Field name="format" label="Format" options={{ spreadsheet: 'Spreadsheet', csv: fileLabel }} />
        )}
        {usual.filter(isTicked).map(inputFor)}
      </div>
      {folded.length > 0 && (
        <details>
          <summary>More criteria</summary>
          <div className="fields">
            {folded.toSorted((a, b) => Number(isTicked(a)) - Number(isTicked(b))).map(inputFor)}
          </div>
        </details>
      )}
    </>
  );
}

function fieldFor(
  { name, description, schema }: Parameter,
  inChoiceWords: (code: string) => string,
): ReactNode {
  const label = inWords(name);
  if (schema.items?.enum)
    return (
      <Checks
        key={name}
        name={name}
        label={`${label} (all, if none is ticked)`}
        options={optionsOf(schema.items.enum, inChoiceWords)}
        value={[]}
        inline
      />
    );
  const choices = schema.enum && optionsOf(schema.enum, inChoiceWords);
  const isList = description?.endsWith(': one or more');
  return (
    <Field
      key={name}
      name={name}
      label={label}
      hint={isList ? 'One or more, with commas' : description}
      value={String(schema.default ?? '')}
      type={schema.format === 'date' ? 'date' : 'text'}
      options={choices && schema.default === undefined ? { '': '', ...choices } : choices}
    />
  );
}
