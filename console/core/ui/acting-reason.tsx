import { type ReactNode, useContext } from 'react';
import { REASON_HEADER } from '../../../schemas/core/cases/acting.ts';
import { DepartedContext } from '../api/acting.ts';
import { Field } from './field.tsx';

/** Asks for the reason, in a form that the operator sends for a participant. */
export function ActingReason(): ReactNode {
  const departed = useContext(DepartedContext);
  if (!departed) return null;
  return (
    <Field
      name={REASON_HEADER}
      label={`Why you act for ${departed}`}
      hint="It goes on the timeline, where the parties see it, and in the audit trail."
    />
  );
}
