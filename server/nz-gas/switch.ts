import {
  complianceFile,
  runComplianceReport,
  sendSwitchMessage,
  trySwitchMessage,
} from '../../client/nz-gas/index.ts';
import { DryRun, MessageQuery } from '../../schemas/core/messages.ts';
import {
  COMPLIANCE_AUDIENCE,
  COMPLIANCE_REPORT_NAMES,
  COMPLIANCE_REPORTS,
  compliancePath,
  reportOf,
} from '../../schemas/nz-gas/switch/compliance.ts';
import { EXAMPLES } from '../../schemas/nz-gas/switch/examples.ts';
import { MESSAGE_TYPES, SWITCH_MESSAGES } from '../../schemas/nz-gas/switch/messages.ts';
import type { Api } from '../core/api.ts';
import { caseMessageRoute } from '../core/message-route.ts';
import { sendProblem } from '../core/problems.ts';
import { jsonOrCsv, sendFile, sendReceipt, wantsCsv } from '../core/replies.ts';

export function nzSwitchRoutes(api: Api): void {
  for (const type of MESSAGE_TYPES) {
    const { name, subProcess, schema: body } = SWITCH_MESSAGES[type];
    const schema = {
      tags: ['NZ switching'],
      summary: `${type}: ${name.toLowerCase()} (${subProcess})`,
      body: body.meta({ examples: [EXAMPLES[type]] }),
      querystring: MessageQuery,
      response: { 200: DryRun.describe('A dry run that would be accepted') },
    };

    api.post(
      `/v1/nz/switching/${type.toLowerCase()}`,
      caseMessageRoute(schema, ['retailer']),
      async ({ session, body, query, headers }, reply) => {
        if (!query.dryRun)
          return sendReceipt(reply, await sendSwitchMessage(session, type, body, headers['idempotency-key']));
        const trial = await trySwitchMessage(session, type, body);
        return trial.accepted ? trial : sendProblem(reply, 422, trial.errors, trial);
      },
    );
  }

  for (const name of COMPLIANCE_REPORT_NAMES) {
    const { title, query: querystring, layout } = COMPLIANCE_REPORTS[name];
    const schema = {
      tags: ['Reports'],
      summary: `PR-040 ${title}`,
      querystring,
      response: { 200: jsonOrCsv(reportOf(layout), title) },
    };

    api.get(
      compliancePath(name),
      { schema, config: { roles: COMPLIANCE_AUDIENCE, formerHolders: true } },
      async (request, reply) => {
        const { session, query } = request;
        const report = await runComplianceReport(session, name, query);
        return wantsCsv(request) ? sendFile(reply, complianceFile(session, name, report)) : report;
      },
    );
  }
}
