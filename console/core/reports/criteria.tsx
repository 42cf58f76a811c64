import type { ReactNode } from 'react';
import { ICP_FILTERS } from '../../../schemas/nz-gas/report/criteria.ts';
import type { Parameter } from '../api/openapi.ts';
import { inWords } from '../format.ts';
import { Checks, Field } from '../ui/field.tsx';
import { optionsOf } from '../ui/options.ts';

const FORMATS = { spreadsheet: 'Spreadsheet', csv: 'The registry’s file' };
const LETTERS: Record<string, string> = {
  Y: 'Yes',
  N: 'No',
  R: 'Retailer',
  D: 'Distributor',
  M: 'Meter owner',
};

/** Past this many criteria, PR-010's filters and the lists to tick are folded away. */
const MOST_UNFOLDED = 12;

const isTicked = ({ schema }: Parameter): boolean => Boolean(schema.items?.enum);
const inChoiceWords = (code: string): string => LETTERS[code] ?? inWords(code);

/** A field for each of a report's query parameters. */
export function Criteria({
  of: criteria,
  hasSpreadsheet,
}: {
  of: Parameter[];
  hasSpreadsheet: boolean;
}): ReactNode {
  const isFolded = (criterion: Parameter): boolean =>
    criteria.length > MOST_UNFOLDED &&
    (isTicked(criterion) || ICP_FILTERS.some((name) => name === criterion.name));
  const folded = criteria.filter(isFolded);
  const usual = criteria.filter((criterion) => !isFolded(criterion));
  return (
    <>
      <div className="fields">
        {usual.filter((criterion) => !isTicked(criterion)).map(inputFor)}
        {hasSpreadsheet && <Field name="format" label="Format" options={FORMATS} />}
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

function inputFor({ name, description, schema }: Parameter): ReactNode {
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
