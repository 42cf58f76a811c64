import {
  type ComponentProps,
  createContext,
  type FormEvent,
  type ReactNode,
  useContext,
  useEffect,
  useId,
  useRef,
  useState,
} from 'react';
import type { Fault } from '../../schemas/faults.ts';
import { useAction } from '../api/queries.ts';
import { faultsOf } from '../api/request.ts';
import { FaultList } from './states.tsx';

export type Values = Record<string, unknown>;

const FaultsContext = createContext<Fault[]>([]);

interface FormProps {
  submit: string;
  /** The API checks every field, and its faults are shown beside them. */
  onSubmit(values: Values): Promise<unknown>;
  onChange?(): void;
  /** Beside the submit button. */
  extra?: ReactNode;
  children?: ReactNode;
}

export function Form({ submit, onSubmit, onChange, extra, children }: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const action = useAction(onSubmit);
  const [unplaced, setUnplaced] = useState<Fault[]>([]);

  useEffect(() => {
    const hasField = ({ field }: Fault): boolean => Boolean(field && form.current?.elements.namedItem(field));
    setUnplaced(faultsOf(action.error).filter((found) => !hasField(found)));
    const faulty = [...(form.current?.querySelectorAll<HTMLElement>('[aria-invalid=true]') ?? [])];
    for (const input of faulty) input.closest('details')?.setAttribute('open', '');
    faulty[0]?.focus();
  }, [action.error]);

  function send(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    if (!action.isPending) action.mutate(valuesOf(new FormData(event.currentTarget)));
  }

  return (
    <form ref={form} className="form" onSubmit={send} onChange={onChange} noValidate>
      <FaultsContext value={faultsOf(action.error)}>{children}</FaultsContext>
      <FaultList faults={unplaced} />
      <div className="row">
        <button type="submit" className="primary" aria-disabled={action.isPending}>
          {submit}
        </button>
        {extra}
      </div>
    </form>
  );
}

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
          {blankFirst(options).map(([code, text]) => (
            <option key={code} value={code}>
              {text}
            </option>
          ))}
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

/** An object puts keys that are numbers first, whatever order they were given in. */
const blankFirst = (options: Readonly<Record<string, string>>): [string, string][] =>
  Object.entries(options).sort(([a], [b]) => Number(b === '') - Number(a === ''));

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

/** What `Checks` sent, as true or false for each of its options. */
export function ticksIn(sent: unknown, options: object): Record<string, boolean> {
  return Object.fromEntries(Object.keys(options).map((code) => [code, listIn(sent).includes(code)]));
}

/** The items of a list that was ticked, or typed with commas. */
export function listIn(sent: unknown): string[] {
  return String(sent ?? '')
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

/** The options of a choice among some codes. */
export function optionsOf(
  codes: readonly string[],
  show = (code: string): string => code,
): Record<string, string> {
  return Object.fromEntries(codes.map((code) => [code, show(code)]));
}

/** `AA · Accepted` for each entry of a code list. */
export function coded(codes: Readonly<Record<string, string>>): Record<string, string> {
  return Object.fromEntries(Object.entries(codes).map(([code, meaning]) => [code, `${code} · ${meaning}`]));
}

/** Nests a form's fields by their paths, and leaves out the blank ones. */
function valuesOf(data: FormData): Values {
  const values: Values = {};
  for (const [name, value] of data) {
    if (value === '') continue;
    const steps = name.replaceAll(']', '').split(/[.[]/);
    let holder = values;
    for (const [index, step] of steps.entries()) {
      const next = steps[index + 1];
      if (next === undefined) holder[step || String(holder.length)] = value;
      else {
        holder[step] ??= /^\d*$/.test(next) ? [] : {};
        holder = holder[step] as Values;
      }
    }
  }
  return values;
}
