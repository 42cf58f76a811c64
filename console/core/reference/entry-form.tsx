import type { ReactNode } from 'react';
import type { JsonSchema } from '../api/openapi.ts';
import { inWords } from '../format.ts';
import { Field } from '../ui/field.tsx';
import { optionsOf } from '../ui/options.ts';
import { listIn, type Values } from '../ui/values.ts';
import { useShowChoice } from './cells.ts';
import { RoleChecks, rolesTicked } from './roles.tsx';

/** The units of an amount that is written as `{"hours": 4}` or `{"businessDays": 2}`. */
const unitsOf = ({ anyOf = [] }: JsonSchema): string[] =>
  anyOf.flatMap(({ properties = {} }) => Object.keys(properties));

function Amount({ name, shape, entry }: { name: string; shape: JsonSchema; entry: Values }): ReactNode {
  const [unit, amount] = Object.entries(entry[name] ?? {})[0] ?? [];
  const units = optionsOf(unitsOf(shape), inWords);
  return (
    <>
      <Field name={name} label={inWords(name)} value={amount} hint={shape.description} inputMode="decimal" />
      <Field name={`${name}Unit`} label={`${inWords(name)} counted in`} value={unit} options={units} />
    </>
  );
}

/** A field for each property of a reference data entry. */
export function EntryFields({ shape, entry }: { shape: JsonSchema; entry: Values }): ReactNode {
  const showChoice = useShowChoice();
  return (
    <div className="fields">
      {Object.entries(shape.properties ?? {}).map(
        ([name, { type, format, items, description, ...schema }]) => {
          if (items?.properties?.role) return <RoleChecks key={name} participant={entry} />;
          if (unitsOf(schema).length > 0)
            return <Amount key={name} name={name} shape={{ ...schema, description }} entry={entry} />;
          if (type === 'object') return null;
          const choices =
            type === 'boolean'
              ? { true: 'Yes', false: 'No' }
              : schema.enum && optionsOf(schema.enum, showChoice);
          return (
            <Field
              key={name}
              name={name}
              label={inWords(name)}
              value={String(entry[name] ?? schema.default ?? '')}
              type={format === 'date' ? 'date' : 'text'}
              options={choices && { '': '', ...choices }}
              hint={type === 'array' ? 'Separated by commas' : description}
            />
          );
        },
      )}
    </div>
  );
}

/** The form's text as the entry's own types. A blanked field is cleared. */
export function entryOf(shape: JsonSchema, values: Values, standing: Values): Values {
  const typed = Object.entries(shape.properties ?? {}).map(([name, { type, items }]) => {
    const value = values[name];
    if (items?.properties?.role) return [name, rolesTicked(listIn(value), standing)];
    if (typeof value !== 'string') return [name, type !== 'object' && name in standing ? null : undefined];
    const unit = values[`${name}Unit`];
    if (unit) return [name, { [String(unit)]: Number(value) }];
    if (type === 'array') return [name, value.split(/[\s,]+/).filter(Boolean)];
    if ((type === 'integer' || type === 'number') && /^\d+$/.test(value.trim())) return [name, Number(value)];
    return [name, type === 'boolean' ? value === 'true' : value];
  });
  return Object.fromEntries(typed);
}
