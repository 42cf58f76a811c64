import type { UseQueryResult } from '@tanstack/react-query';
import { Component, type ReactNode } from 'react';
import type { Fault } from '../../../schemas/core/faults.ts';
import { ApiError, faultsOf } from '../api/request.ts';
import { Notice } from './page.tsx';

/** Shows a query's data, a loading state or its error. The data stays up if a refresh fails. */
export function Loaded<T>({
  query,
  children,
}: {
  query: UseQueryResult<T>;
  children: (found: T) => ReactNode;
}): ReactNode {
  if (query.data !== undefined) return children(query.data);
  if (!query.error) return <Loading />;
  const [first] = faultsOf(query.error);
  const isRefused = query.error instanceof ApiError && [403, 404, 422].includes(query.error.status);
  const button = (
    <button type="button" onClick={() => (isRefused ? history.back() : query.refetch())}>
      {isRefused ? 'Go back' : 'Try again'}
    </button>
  );
  return (
    <div className="state">
      <Notice
        tone={isRefused ? 'warn' : 'bad'}
        title={first?.message ?? 'This could not be loaded.'}
        actions={button}
      >
        {!isRefused && first?.remedy}
      </Notice>
    </div>
  );
}

export function Loading(): ReactNode {
  return (
    <div className="state loading" role="status">
      <span className="unseen">Loading</span>
      <i />
      <i />
      <i />
    </div>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="state empty">{children}</p>;
}

export function FaultList({ faults }: { faults: Fault[] }): ReactNode {
  return faults.map(({ field, message, remedy }) => (
    <Notice key={`${field} ${message}`} tone="bad" title={field ? `${field}: ${message}` : message}>
      {remedy}
    </Notice>
  ));
}

/** Keeps the menu standing if a page throws. */
export class Fallback extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <Notice tone="bad" title="This page could not be shown.">
        Check its address, or reload it.
      </Notice>
    );
  }
}
