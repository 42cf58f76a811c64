import { actAs, type Engine, issueToken, wasIssued } from '../../../client/core/index.ts';
import { OPERATOR } from '../../../schemas/core/participants.ts';
import { readDataFile, writeDataFile } from '../data-dir.ts';

/** Keeps a token for the operator and each participant in `tokens.json`. One that was revoked stays revoked. */
export async function writeSandboxTokens(engine: Engine, dataDir: string): Promise<Record<string, string>> {
  const operator = await actAs(engine, OPERATOR);
  const earlier = (await readDataFile(dataDir, 'tokens.json')) ?? {};
  const tokens: Record<string, string> = {};
  for (const holder of [OPERATOR, ...operator.store.refData.participants.map(({ code }) => code)]) {
    const kept = earlier[holder];
    tokens[holder] =
      kept && (await wasIssued(operator, kept))
        ? kept
        : (await issueToken(operator, { holder, label: 'tokens.json' })).token;
  }
  await writeDataFile(dataDir, 'tokens.json', tokens);
  return tokens;
}
