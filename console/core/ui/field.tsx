import { type ComponentProps, createContext, type ReactNode, useContext, useId } from 'react';
import type { Fault } from '../../../schemas/core/faults.ts';

/** The faults of the form that a field stands in. */
export const FaultsContext = createContext<Fault[]>([]);

interface FieldProps extends Omit<ComponentProps<'input'>, 'defaultValue'> {
  /** The field's path in the request, such as `meters[0].meterIdentifier`. */
  name: string;
  label: string;
  hint?: string;
  value?: string | number | undefined;
  options?: Readonly<Record<string, string>>;
  lines?: number;
}

export function Field({ name, label, hint, value, options, lines, ...input }: FieldProps): ReactNode {
  const id = useId();
  const found = useContext(FaultsContext).find(({ field }) => field === name);
  const shared = {
    id,
    name,
    defaultValue: value,
    'aria-invalid': Boolean(found),
    'aria-describedby': found || hint ? `${id}-note` : undefined,
  };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {options ? (
        // Its options may arrive after it does.
        <select {...shared} key={Object.keys(options).length}>
          <Options of={options} />
        </select>
      ) : lines ? (
        <textarea {...shared} rows={lines} />
      ) : (
        <input autoComplete="off" {...shared} {...input} />
      )}
      {(found || hint) && (
        <small id={`${id}-note`} className={found ? 'fault' : 'muted'}>
          {found ? `${found.message} ${found.remedy}` : hint}
        </small>
      )}
    </div>
  );
}

/** The blank one comes first, though an object puts keys that are numbers before all others. */
export function Options({ of: options }: { of: Readonly<Record<string, string>> }): ReactNode {
  return Object.entries(options)
    .sort(([a], [b]) => Number(b === '') - Number(a === ''))
    .map(([code, text]) => (
      <option key={code} value={code}>
        {text}
      </option>
    ));
}

/** Boxes whose ticked values are sent as a list. */
export function Checks({
  name,
  label,
  options,
  value,
  inline,
}: {
  name: string;
  label: string;
  options: Record<string, string>;
  value: string[];
  /** Side by side, for many short options. */
  inline?: boolean;
}): ReactNode {
  return (
    <fieldset className={inline ? 'checks inline' : 'checks'}>
      <legend>{label}</legend>
      {Object.entries(options).map(([code, text]) => (
        <label key={code}>
          <input type="checkbox" name={`${name}[]`} value={code} defaultChecked={value.includes(code)} />
          {text}
        </label>
      ))}
    </fieldset>
  );
}
