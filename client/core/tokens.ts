import { randomBytes } from 'node:crypto';
import {
  insertToken,
  markTokenRevoked,
  selectTokens,
  type TokenRow,
  tokenExists,
} from '../../db/core/store/tokens.ts';
import { quote } from '../../schemas/core/faults.ts';
import { GENERAL_FAULTS } from '../../schemas/core/general-faults.ts';
import {
  type IssuedToken,
  OPERATOR,
  type TokenRequest,
  type TokenView,
} from '../../schemas/core/participants.ts';
import { audit } from './access/audit.ts';
import { invalid, Refusal } from './refusal.ts';
import { requireSupervisor, type Session, sha256 } from './session.ts';

/** Only the hash is kept. A token is 256 random bits, so the hash needs no salt and need not be slow. */
export async function issueToken(session: Session, { holder, label }: TokenRequest): Promise<IssuedToken> {
  const { engine, store, now } = session;
  if (holder !== OPERATOR && !store.refData.participants.some(({ code }) => code === holder)) {
    const detail = `${quote(holder)} is neither a participant nor "${OPERATOR}"`;
    throw invalid(GENERAL_FAULTS.unknownReference, 'holder', detail);
  }
  requireSupervisor(session, holder);
  const token = `lp_${randomBytes(32).toString('base64url')}`;
  return engine.db.transaction(async (tx) => {
    const row = await insertToken(tx, { holder, label, sha256: sha256(token), createdAt: now });
    await audit(tx, session, `Issued token ${row.id}${label ? ` (${label})` : ''}`, holder);
    return { ...credentialView(row), token };
  });
}

/** The operator's supervisors see everyone's, and a participant's its own. */
export async function listTokens(session: Session): Promise<TokenView[]> {
  const { engine, caller } = session;
  requireSupervisor(session, caller.code);
  return (await selectTokens(engine.db))
    .filter(({ holder }) => [OPERATOR, holder].includes(caller.code))
    .map(credentialView);
}

export async function revokeToken(session: Session, id: number): Promise<TokenView> {
  const { engine, now } = session;
  const isOwn = (await listTokens(session)).some((token) => token.id === String(id));
  return engine.db.transaction(async (tx) => {
    const row = isOwn && (await markTokenRevoked(tx, id, now));
    if (!row) throw Refusal.because('notFound', `token ${id}`);
    await audit(tx, session, `Revoked token ${id}`, row.holder);
    return credentialView(row);
  });
}

/** Whether this store issued a token, revoked since or not. */
export function wasIssued({ engine }: Session, token: string): Promise<boolean> {
  return tokenExists(engine.db, sha256(token));
}

/** What a token and an SFTP key have in common. */
export function credentialView(row: Omit<TokenRow, 'sha256'>): TokenView {
  return {
    id: String(row.id),
    holder: row.holder,
    label: row.label,
    createdAt: row.createdAt.toISOString(),
    revokedAt: row.revokedAt?.toISOString() ?? null,
  };
}
