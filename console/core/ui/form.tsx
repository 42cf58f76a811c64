import { type FormEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Fault } from '../../../schemas/core/faults.ts';
import { useAction } from '../api/queries.ts';
import { faultsOf } from '../api/request.ts';
import { FaultsContext } from './field.tsx';
import { FaultList } from './states.tsx';
import { type Values, valuesOf } from './values.ts';

interface FormProps {
  submit: string;
  /** The API checks every field, and its faults are shown beside them. */
  onSubmit(values: Values): Promise<unknown>;
  onChange?(): void;
  /** With this, the form has a Cancel button. */
  onCancel?: (() => void) | undefined;
  children?: ReactNode;
}

export function Form({ submit, onSubmit, onChange, onCancel, children }: FormProps): ReactNode {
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
        {onCancel && (
          <button type="button" onClick={onCancel}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}
