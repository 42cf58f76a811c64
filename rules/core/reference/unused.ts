import { type Fault, fault, inField } from '../../../schemas/core/faults.ts';
import { listsOf, type MarketDefinition } from '../../../schemas/core/market.ts';
import { MARKET_FAULTS } from '../../../schemas/core/market-faults.ts';
import type { Participant } from '../../../schemas/core/participants.ts';
import { entriesOf, type Fields, type ReferenceData } from '../../../schemas/core/reference.ts';
import { roleWarnings } from './market-roles.ts';

// A store keeps the reference data of a market that it does not run, so that one can be prepared before it is added.

type Markets = readonly MarketDefinition[];

/** Leaves out the empty lists of markets that do not run. */
export function listsInUse(running: Markets, refData: ReferenceData): Partial<ReferenceData> {
  const lists = listsOf(running);
  return Object.fromEntries(
    Object.entries(refData).filter(([name]) => name in lists || entriesOf(refData, name).length > 0),
  );
}

/** The core's lists, and the entries for these markets. */
export function referenceDataOf(markets: Markets, refData: ReferenceData): Partial<ReferenceData> {
  const ids = markets.map(({ id }) => id);
  return Object.fromEntries(
    Object.entries(listsOf(markets)).map(([name, { marketField }]) => [
      name,
      entriesOf(refData, name).filter((entry) => !marketField || ids.includes(String(entry[marketField]))),
    ]),
  );
}

/** Warns of whatever a `market.json` has for a market that does not run. `after` is the data with it loaded. */
export function unusedWarnings(
  { installed, running }: { installed: Markets; running: Markets },
  loaded: Partial<ReferenceData>,
  { before, after }: { before: ReferenceData; after: ReferenceData },
): Fault[] {
  const others = installed.filter(({ id }) => !running.some((market) => market.id === id));
  const ofLists = others.flatMap(({ id, referenceLists = {} }) =>
    Object.entries(referenceLists).flatMap(([name, { marketField }]) => {
      const isUnused = (entry: Fields): boolean =>
        marketField ? String(entry[marketField]).toLowerCase() === id : !(name in listsOf(running));
      return entriesOf(loaded, name).some(isUnused)
        ? fault(MARKET_FAULTS.notInUse, name, `this store does not run ${id}, which ${name} is for`)
        : [];
    }),
  );
  const ofRoles = (loaded.participants ?? []).flatMap((given, index) => {
    const isGiven = ({ code }: Participant): boolean => code === given.code.trim().toUpperCase();
    const participant = after.participants.find(isGiven);
    if (!participant || !given.roles) return [];
    const warnings = roleWarnings(before.participants.find(isGiven), participant, running);
    return inField(`participants[${index}]`, warnings);
  });
  return [...ofRoles, ...ofLists];
}
