import type { ReactNode } from 'react';
import type { Participant } from '../../../schemas/core/participants.ts';
import { inWords } from '../format.ts';
import { gather, useMarkets } from '../markets.tsx';
import { Checks } from '../ui/field.tsx';
import type { Values } from '../ui/values.ts';

type HeldRole = Participant['roles'][number];

const heldBy = (participant: Values): HeldRole[] => (participant.roles as HeldRole[] | undefined) ?? [];

/** A box's value: `retailer` for every market, or `retailer wa` for one. */
const keyOf = ({ role, market }: { role: string; market?: string | undefined }): string =>
  market ? `${role} ${market}` : role;

/** Boxes for the roles that a participant holds in every market, and for those that it holds in only one. */
export function RoleChecks({ participant }: { participant: Values }): ReactNode {
  const { running } = useMarkets();
  const ticked = heldBy(participant).map(keyOf);
  const everywhere = gather(running, ({ roles }) => roles).map((role) => [role, inWords(role)]);
  const groups = running.map(({ id, name, roles: own }) => ({
    name,
    boxes: own.map((role) => [keyOf({ role, market: id }), inWords(role)]),
    isUsed: heldBy(participant).some(({ market }) => market === id),
  }));
  const offered = groups.filter(({ isUsed }) => isUsed || running.length > 1);
  // A role that has no box, such as one in a market that this store does not run, is kept.
  const boxed = [...everywhere, ...offered.flatMap(({ boxes }) => boxes)].map(([key]) => key);
  return (
    <div className="form roles">
      <Checks
        name="roles"
        label={offered.length > 0 ? 'Roles in every market' : 'Roles'}
        options={Object.fromEntries(everywhere)}
        value={ticked}
        inline
      />
      {offered.map(({ name, boxes, isUsed }) => (
        <details key={name} open={isUsed}>
          <summary>Only in {name}</summary>
          <Checks
            name="roles"
            label={`Roles in ${name}`}
            options={Object.fromEntries(boxes)}
            value={ticked}
            inline
          />
        </details>
      ))}
      {[...new Set(ticked)]
        .filter((key) => !boxed.includes(key))
        .map((key) => (
          <input key={key} type="hidden" name="roles[]" value={key} />
        ))}
    </div>
  );
}

/** The roles that were ticked. One that the participant had already keeps its dates. */
export function rolesTicked(keys: string[], standing: Values): object[] {
  return keys.flatMap((key): object[] => {
    const held = heldBy(standing).filter((each) => keyOf(each) === key);
    const [role, market] = key.split(' ');
    return held.length > 0 ? held : [{ role, market }];
  });
}
