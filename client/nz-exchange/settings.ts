import { isDeepStrictEqual } from 'node:util';
import { lockSubject } from '../../db/locks.ts';
import { readSettings, saveSettings } from '../../db/nz-exchange/settings.ts';
import { noteAmendment } from '../../db/store/store.ts';
import { fault } from '../../schemas/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/general-faults.ts';
import { GiepSettings } from '../../schemas/nz-exchange/settings.ts';
import { validate } from '../../schemas/validate.ts';
import { auditEvent } from '../access/audit.ts';
import { orRefuse, Refusal } from '../refusal.ts';
import { requireSupervisor, type Session } from '../session.ts';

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
    session.store.market.participants.some(({ code }) => code === sender)
      ? []
      : fault(GENERAL_FAULTS.unknownReference, `normalisedVariants[${index}].sender`, sender),
  );
  if (strangers.length > 0) throw new Refusal('invalid', strangers);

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
