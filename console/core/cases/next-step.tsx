import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { CaseView } from '../../../schemas/core/cases/api.ts';
import { request } from '../api/request.ts';
import { useViewer } from '../api/session.ts';
import { either, listing, showInstant } from '../format.ts';
import { ActionButton, FormButton } from '../ui/dialog.tsx';
import { Field } from '../ui/field.tsx';
import { Notice } from '../ui/page.tsx';
import { isOverdue, nextDeadline, showDue, together } from './attention.tsx';
import type { ShownCase } from './presenter.ts';

/** Who must act, and the means to do it. */
export function NextStep({ of: found }: { of: ShownCase }): ReactNode {
  const { actingFor, may, operates } = useViewer();
  const { id, open, stuck, waitingOn } = found;
  const owing = waitingOn.filter((code) => code !== 'operator' && !stuck?.departed?.includes(code));
  const steps = may('switching') ? (found.presenter.nextSteps?.(found, actingFor) ?? []) : [];
  const { Forms, Progress, right = 'switching' } = found.presenter;

  async function restart(): Promise<string> {
    const after = await request<CaseView>('POST', `/v1/cases/${id}/restart`);
    return after.stuck?.workflow
      ? 'The restart is queued, and will happen once Temporal and a worker answer.'
      : 'The workflow is running again.';
  }
  const remind = (): Promise<string> =>
    request('POST', `/v1/cases/${id}/reminders`, {}).then(
      () => `A reminder is in the mailbox of ${listing.format(owing)}.`,
    );

  const reminded = found.timeline.findLast(({ type }) => type === 'reminder');
  const since = reminded && ` The last reminder went on ${showInstant(reminded.at, found.calendar)}.`;

  const actions = (
    <>
      {Progress && <Progress of={found} />}
      {operates && stuck?.workflow && (
        <ActionButton className="primary" act={restart}>
          Restart workflow
        </ActionButton>
      )}
      {operates && open && owing.length > 0 && (
        <ActionButton className={stuck?.workflow ? undefined : 'primary'} act={remind}>
          Remind {owing.length > 1 ? `${owing.length} parties` : owing[0]}
        </ActionButton>
      )}
      {steps.map(({ label, href }, index) => (
        <Link
          key={href}
          className={index === 0 && waitingOn.includes(actingFor) ? 'button primary' : 'button'}
          href={href}
        >
          {label}
        </Link>
      ))}
      {Forms && may(right) && <Forms of={found} />}
    </>
  );

  if (!open) return <Notice tone="plain" title="Nothing is owed." actions={actions} />;
  if (stuck)
    return (
      <Notice
        tone="warn"
        title={`Stuck: ${listing.format(stuck.mustAct.map(named))} must act`}
        actions={actions}
      >
        {stuck.reason}
        {since}
      </Notice>
    );
  const next = nextDeadline(found, actingFor);
  const late = next && isOverdue(next);
  const what = together(found).find(
    ({ dueAt, owedBy, settledAt }) => !settledAt && dueAt === next?.dueAt && owedBy === next.owedBy,
  );
  return (
    <Notice
      tone={late ? 'bad' : 'info'}
      title={Progress ? 'Linepack takes the next step by itself' : whoIsNext(waitingOn, what?.isPeriod)}
      actions={actions}
    >
      {next &&
        what &&
        `${either.format(what.types.map((type) => found.presenter.words?.[type] ?? type))} ${what.isPeriod ? 'ends on' : late ? 'was due by' : 'is due by'} ${showDue(next, found.calendar)}.`}
      {since}
    </Notice>
  );
}

export function AddNote({ of: { id } }: { of: ShownCase }): ReactNode {
  return (
    <FormButton
      label="Add note"
      title={`Add a note to ${id}`}
      onSubmit={(values) =>
        request('POST', `/v1/cases/${id}/notes`, values).then(() => 'The note is on the timeline.')
      }
    >
      <Field
        name="text"
        label="Note"
        lines={4}
        hint="The operator and the industry body see it; the parties do not."
      />
    </FormButton>
  );
}

function whoIsNext(waitingOn: string[], inPeriod = false): string {
  if (waitingOn.length > 0) return `${listing.format(waitingOn)} must act next`;
  return inPeriod ? 'Nobody has to act yet' : 'Waiting on other parties';
}

const named = (code: string): string => (code === 'operator' ? 'the operator' : code);
