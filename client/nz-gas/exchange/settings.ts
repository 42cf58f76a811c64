import { isDeepStrictEqual } from 'node:util';
import { lockSubject } from '../../../db/core/locks.ts';
import { noteAmendment } from '../../../db/core/store/store.ts';
import { readSettings, saveSettings } from '../../../db/nz-gas/exchange/settings.ts';
import { fault } from '../../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../../schemas/core/general-faults.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { GiepSettings } from '../../../schemas/nz-gas/exchange/settings.ts';
import { auditEvent } from '../../core/access/audit.ts';
import { orRefuse, refuseFaults } from '../../core/refusal.ts';
import { requireSupervisor, type Session } from '../../core/session.ts';

export async function getGiepSettings(session: Session, participant: string): Promise<GiepSettings> {
  if (participant !== session.caller.code) requireSupervisor(session, participant);
  return readSettings(session.engine.db, participant);
}

/** GI-010: replaces a participant's settings, and audits each one that changes. */
export async function setGiepSettings(
  session: Session,
  participant: string,
  body: unknown,
): Promise<GiepSettings> {
  requireSupervisor(session, participant);
  const settings = orRefuse(validate(GiepSettings, body));
  const strangers = settings.normalisedVariants.flatMap(({ sender }, index) =>
    session.store.refData.participants.some(({ code }) => code === sender)
      ? []
      : fault(GENERAL_FAULTS.unknownReference, `normalisedVariants[${index}].sender`, sender),
  );
  refuseFaults(strangers);

  await session.engine.db.transaction(async (tx) => {
    await lockSubject(tx, `GIEP settings ${participant}`);
    const before = await readSettings(tx, participant);
    await saveSettings(tx, participant, settings);
    await noteAmendment(tx, session.now);
    for (const key of Object.keys(settings) as (keyof GiepSettings)[]) {
      if (isDeepStrictEqual(before[key], settings[key])) continue;
      const summary = `Changed the GIEP setting ${key} from ${JSON.stringify(before[key])} to ${JSON.stringify(settings[key])}`;
      const details = { key, before: before[key], after: settings[key] };
      await auditEvent(
        tx,
        session,
        { type: 'giepEvent', category: 'settings', action: 'update', summary, details },
        participant,
      );
    }
  });
  return settings;
}
