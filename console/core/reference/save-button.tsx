import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import type { RoleEnding, RoleEndings } from '../../../schemas/core/cases/role-endings.ts';
import type { JsonSchema } from '../api/openapi.ts';
import { ApiError, request } from '../api/request.ts';
import { inWords, showDate } from '../format.ts';
import { useMarkets } from '../markets.tsx';
import { DialogButton } from '../ui/dialog.tsx';
import { Form } from '../ui/form.tsx';
import { Facts, Notice } from '../ui/page.tsx';
import { toast } from '../ui/toast.tsx';
import type { Values } from '../ui/values.ts';
import { EntryFields, entryOf } from './entry-form.tsx';

interface SaveProps {
  list: string;
  shape: JsonSchema;
  /** The entry to edit. Without it, one is added. */
  standing: Values | undefined;
  /** What the form of a new entry starts with. */
  defaults?: Values;
  /** Gives what to tell the user once it is done. */
  save(entry: Values): Promise<string>;
  /** What saving does. */
  children: ReactNode;
}

/** A form for an entry of the reference data. One that ends a role first shows what that leaves open. */
export function SaveButton({ title, ...form }: SaveProps & { title: string }): ReactNode {
  const [label, className] = form.standing ? ['Edit', 'small'] : ['Add an entry', 'primary'];
  return (
    <DialogButton className={className} label={label} title={title}>
      {(close) => <SaveForm {...form} close={close} />}
    </DialogButton>
  );
}

/** Scrolls to the warning, which is at the foot of a tall form. */
const reveal = (notice: HTMLElement | null): void => notice?.scrollIntoView();

function SaveForm(props: SaveProps & { close(): void }): ReactNode {
  const { list, shape, standing, defaults = {}, save, children, close } = props;
  const [endings, setEndings] = useState<RoleEnding[]>([]);

  async function submit(values: Values): Promise<void> {
    const entry = entryOf(shape, values, standing ?? {});
    const unseen = list === 'participants' && endings.length === 0 ? await endingsOf(entry) : [];
    if (unseen.length > 0) return setEndings(unseen);
    toast(await save(entry));
    close();
  }

  return (
    <Form
      submit={endings.length > 0 ? 'Save and end the role' : 'Save'}
      onSubmit={submit}
      onChange={() => setEndings([])}
      onCancel={close}
    >
      <p className="muted">{children}</p>
      <EntryFields shape={shape} entry={standing ?? defaults} />
      {endings.map((ending) => (
        <div key={ending.role} ref={reveal}>
          <LeftOpen {...ending} />
        </div>
      ))}
    </Form>
  );
}

async function endingsOf(participant: Values): Promise<RoleEnding[]> {
  try {
    const body = { participants: [participant] };
    return (await request<RoleEndings>('PATCH', '/v1/market?dryRun=true', body)).roleEndings;
  } catch (error) {
    // The save that follows gets the same faults, and shows each beside its field.
    if (error instanceof ApiError && error.status === 422) return [];
    throw error;
  }
}

function LeftOpen(ending: RoleEnding): ReactNode {
  const { participant, role, lastDay, openCases } = ending;
  const held = new Map(useMarkets().running.flatMap(({ leftOpen }) => leftOpen?.(ending) ?? []));
  const when = lastDay ? `after ${showDate(lastDay)}` : 'at once';
  return (
    <Notice tone="warn" title={`${participant} stops being a ${inWords(role).toLowerCase()} ${when}`}>
      <Facts
        of={[
          [
            'Open cases',
            <Link key="cases" href={`/cases?view=open&party=${participant}`}>
              {openCases}
            </Link>,
          ],
          ...held,
        ]}
      />
      A case that then needs it shows as stuck, and you can act for it or close the case.
    </Notice>
  );
}
