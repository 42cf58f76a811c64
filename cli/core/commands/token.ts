import { Command } from 'commander';
import { SerialId } from '../../../schemas/core/paging.ts';
import { TokenRequest } from '../../../schemas/core/participants.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { asOperator } from '../as-operator.ts';
import type { LoadMarkets } from '../market.ts';
import { dataDirOption } from '../options.ts';
import { table } from '../table.ts';

type Options = { dataDir: string; label?: string };

export function tokenCommand(loadMarkets: LoadMarkets): Command {
  const token = new Command('token').description('issue, list and revoke API tokens');
  const subcommand = (usage: string, text: string): Command =>
    token.command(usage).description(text).addOption(dataDirOption());

  subcommand('create <holder>', 'print a new token for a participant code, or for "operator"')
    .option('--label <text>', 'what it is for')
    .action((holder: string, options: Options) =>
      asOperator(loadMarkets, options, async ({ issueToken, orRefuse }, operator) => {
        const request = orRefuse(validate(TokenRequest, { holder, label: options.label }));
        return (await issueToken(operator, request)).token;
      }),
    );

  subcommand('list', 'list every token, without its secret').action((options: Options) =>
    asOperator(loadMarkets, options, async ({ listTokens }, operator) => {
      const rows = (await listTokens(operator)).map((each) => [
        each.id,
        each.holder,
        each.createdAt,
        each.revokedAt ?? '',
        each.label ?? '',
      ]);
      return table([['ID', 'HOLDER', 'CREATED', 'REVOKED', 'LABEL'], ...rows]);
    }),
  );

  subcommand('revoke <id>', 'revoke a token by its id in the list').action((id: string, options: Options) =>
    asOperator(loadMarkets, options, async ({ revokeToken, orRefuse }, operator) => {
      const { holder } = await revokeToken(operator, orRefuse(validate(SerialId, id)));
      return `Token ${id} of ${holder} is revoked.`;
    }),
  );
  return token;
}
