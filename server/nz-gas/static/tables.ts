import { z } from 'zod';
import { roleEndingFields } from '../../../client/core/index.ts';
import {
  changeOwnCodes,
  deleteStaticEntry,
  exportCodeFile,
  exportStaticTable,
  listStaticTable,
  putStaticEntry,
} from '../../../client/nz-gas/index.ts';
import { RoleEndings } from '../../../schemas/core/cases/role-endings.ts';
import { listOf } from '../../../schemas/core/paging.ts';
import {
  OPERATOR_ONLY,
  type Participant,
  ParticipantCode,
  participantIn,
} from '../../../schemas/core/participants.ts';
import { NZ_GAS } from '../../../schemas/nz-gas/market.ts';
import { NZ_GAS_LISTS } from '../../../schemas/nz-gas/reference.ts';
import { NZ_ROLES } from '../../../schemas/nz-gas/roles.ts';
import {
  CODE_LISTS,
  CODE_TABLES,
  type CodeList,
  codeChangesOf,
} from '../../../schemas/nz-gas/static/owned-codes.ts';
import {
  ENTRY_KEYS,
  type OperatorList,
  STATIC_LISTS,
  STATIC_TABLES,
  type StaticList,
  TableQuery,
  tablePath,
} from '../../../schemas/nz-gas/static/tables.ts';
import type { Api } from '../../core/api.ts';
import { jsonOrCsv, sendFile, wantsCsv } from '../../core/replies.ts';
import { routeGroup } from '../../core/route-group.ts';
import { validateAllButBody } from '../../core/validation.ts';

const tags = ['NZ static data'];

const entryOf = (list: StaticList): z.ZodType => STATIC_TABLES[list].entry;

/** For the OpenAPI document. A role in another market is taken too, as by `PATCH /v1/market`. */
const NewParticipant = participantIn([{ id: NZ_GAS, ...NZ_ROLES }]);
const SavedParticipant = STATIC_TABLES.participants.entry.extend(RoleEndings.partial().shape);

export function tableRoutes(api: Api): void {
  for (const list of STATIC_LISTS) viewRoute(api, list);
  for (const list of CODE_LISTS) ownerRoutes(api, list);
  for (const list of ['gasGates', 'participants'] as const) entryRoute(api, list);
  for (const list of ['staticCodes', 'profiles', 'meterLocations'] as const) {
    entryRoute(api, list);
    deletionRoute(api, list);
  }
}

function viewRoute(api: Api, list: StaticList): void {
  routeGroup(api, { tags }).get(tablePath(list), {
    summary: `QU-030 View or download the ${STATIC_TABLES[list].title}`,
    querystring: TableQuery,
    response: { 200: jsonOrCsv(listOf(entryOf(list))) },
    handler: async (request, reply) => {
      const { session, query } = request;
      if (wantsCsv(request)) return sendFile(reply, exportStaticTable(session, list, query));
      return reply.send({ items: listStaticTable(session, list, query) });
    },
  });
}

function ownerRoutes(api: Api, list: CodeList): void {
  const routes = routeGroup(api, { tags });
  const { process, title, role } = CODE_TABLES[list];
  routes.post(tablePath(list), {
    summary: `${process} Add, change or delete your ${title}`,
    config: { roles: [role], right: 'maintenance' },
    body: codeChangesOf(list),
    response: { 200: listOf(entryOf(list)) },
    handler: async ({ session, body }) => ({ items: await changeOwnCodes(session, list, body.changes) }),
  });

  routes.download(`${tablePath(list)}/:owner/file`, {
    summary: `QU-030 One owner’s ${title}, as the file that maintains them`,
    params: z.object({ owner: ParticipantCode }),
    handler: ({ session, params }) => exportCodeFile(session, list, params.owner),
  });
}

function entryRoute(api: Api, list: OperatorList): void {
  const { process, title } = STATIC_TABLES[list];
  const given: z.ZodType = list === 'participants' ? NewParticipant : NZ_GAS_LISTS[list].entry;
  routeGroup(api, { tags }).post(tablePath(list), {
    summary: `${process} Add, replace or end an entry of the ${title}`,
    config: OPERATOR_ONLY,
    validatorCompiler: validateAllButBody,
    body: given,
    response: { 200: list === 'participants' ? SavedParticipant : entryOf(list) },
    handler: async ({ session, body }) => {
      const entry = await putStaticEntry(session, list, body);
      if (list !== 'participants') return entry;
      return { ...entry, ...(await roleEndingFields(session, [entry as Participant])) };
    },
  });
}

function deletionRoute(api: Api, list: keyof typeof ENTRY_KEYS): void {
  const { process, title } = STATIC_TABLES[list];
  routeGroup(api, { tags }).delete(tablePath(list), {
    summary: `${process} Delete an entry of the ${title}`,
    config: OPERATOR_ONLY,
    querystring: ENTRY_KEYS[list],
    response: { 200: listOf(entryOf(list)) },
    handler: async ({ session, query }) => ({ items: await deleteStaticEntry(session, list, query) }),
  });
}
