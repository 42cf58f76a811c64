import { deleteAgency, findUser, saveAgency, selectAgents } from '../../../db/core/access/users.ts';
import type { AgentView, NewAgent } from '../../../schemas/core/access/api.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { Refusal } from '../refusal.ts';
import { requireSupervisor, type Session } from '../session.ts';
import { auditEvent } from './audit.ts';
import { agentEntry } from './entries.ts';

export async function listAgents(session: Session, company: string): Promise<AgentView[]> {
  requireSupervisor(session, company);
  return (await selectAgents(session.engine.db, company)).map((agent) => ({
    ...agent,
    id: String(agent.id),
  }));
}

/** SU-040. Naming an agent again changes its rights. */
export function assignAgent(
  session: Session,
  principal: string,
  { rights, ...logon }: NewAgent,
): Promise<AgentView> {
  requireSupervisor(session, principal);
  if (principal === OPERATOR) throw Refusal.because('forbidden', 'the operator has no agents');
  return session.engine.db.transaction(async (tx) => {
    const user = logon.company === principal ? undefined : await findUser(tx, logon);
    if (!user)
      throw new Refusal('invalid', [
        { ...fault(GENERAL_FAULTS.notFound, 'logon'), remedy: 'Give a logon of another company.' },
      ]);
    await saveAgency(tx, { principal, userId: user.id, rights });
    await auditEvent(tx, session, agentEntry('assign', { ...logon, rights }), principal);
    return { id: String(user.id), ...logon, rights };
  });
}

export async function removeAgent(session: Session, principal: string, id: number): Promise<AgentView> {
  const agent = (await listAgents(session, principal)).find((each) => each.id === String(id));
  if (!agent) throw Refusal.because('notFound', `agent ${id}`);
  await session.engine.db.transaction(async (tx) => {
    await deleteAgency(tx, principal, id);
    await auditEvent(tx, session, agentEntry('remove', agent), principal);
  });
  return agent;
}
