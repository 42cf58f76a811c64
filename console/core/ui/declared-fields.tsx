import type { ReactNode } from 'react';
import { isOptional } from '../../../schemas/core/layouts/field.ts';
import { inWords } from '../format.ts';
import type { Asked, AskedFields } from './asked.ts';
import { Field } from './field.tsx';
import { optionsOf } from './options.ts';

const FLAG_FORMAT = 'true or false';
const FLAG: Asked['codes'] = { true: 'Yes', false: 'No' };
const PICKERS: Record<string, { type: string; step?: number }> = {
  'YYYY-MM-DD': { type: 'date' },
  'DD/MM/YYYY': { type: 'date' },
  'DD/MM/YY': { type: 'date' },
  'HH:MM:SS': { type: 'time', step: 1 },
  HHMMSS: { type: 'time', step: 1 },
};

export function DeclaredFields({ fields }: { fields: AskedFields }): ReactNode {
  const isFolded = ([, { folded, rare, value }]: [string, Asked]): boolean =>
    Boolean(folded || (rare && !value));
  const rare = Object.entries(fields).filter(isFolded);
  const usual = Object.entries(fields).filter((entry) => !isFolded(entry));
  return (
    <>
      <div className="fields">{usual.map(inputFor)}</div>
      {rare.length > 0 && (
        <details>
          <summary>More fields</summary>
          <div className="fields">{rare.map(inputFor)}</div>
        </details>
      )}
    </>
  );
}

/** A choice for a code list, a picker for a date or time, and otherwise text. */
function inputFor([name, field]: [string, Asked]): ReactNode {
  const { ask = inWords(name.split('.').at(-1) ?? name), hint, value, format } = field;
  const codes = format === FLAG_FORMAT ? FLAG : field.codes;
  const choices = codes && optionsOf(Object.keys(codes), (code) => codes[code] || code);
  const mayOmit = isOptional(field) && !field.needed;
  return (
    <Field
      key={name}
      name={name}
      label={mayOmit ? `${ask} (optional)` : ask}
      hint={hint}
      value={value?.toString()}
      {...PICKERS[format]}
      options={choices && isOptional(field) ? { '': '', ...choices } : choices}
    />
  );
}
