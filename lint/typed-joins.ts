// Nothing runs this file. The type check fails if any of these mistakes starts to compile.

import type { BreachType, SwitchStage } from '../schemas/nz-gas/switch/switch.ts';
import { workflowKinds as auGas } from '../workflows/au-gas/definitions.ts';
import { followSite } from '../workflows/au-gas/registry/follow-site.ts';
import { type Following, followCases } from '../workflows/core/cases/follow-cases.ts';
import type { OpenCase } from '../workflows/core/cases/open-case.ts';
import { workflowKinds as nzGas } from '../workflows/nz-gas/definitions.ts';

declare const current: OpenCase<SwitchStage, BreachType>;
declare const following: Following<SwitchStage>;
declare const missed: Parameters<typeof current.at>[1];

nzGas.kind = { type: 'nzSwitch' };
// @ts-expect-error No workflow has this name.
nzGas.kind = { type: 'nzSwich' };
// @ts-expect-error This is another market's workflow.
auGas.kind = { type: 'nzSwitch' };

await current.expect(['GAW', 'GAC'], missed);
// @ts-expect-error A switch has no such deadline.
await current.expect(['GAW', 'GCA'], missed);
// @ts-expect-error Nor any such appointment.
await current.at('transferTime', missed);

// @ts-expect-error A protocol that does not name its process's deadlines can wait on none.
await followCases(following, (untyped) => untyped.expect(['GAW'], missed));

await followSite<'REQ', 'objection'>({ kind: '', mirn: '', carried: undefined }, async (_, waitOut) => {
  await waitOut('objection');
  // @ts-expect-error The same holds for a process at a MIRN.
  await waitOut('objections');
});
