import { Command } from 'commander';
import { CompanyParams, NewUser, Right } from '../../../schemas/core/access/api.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { asOperator } from '../as-operator.ts';
import type { LoadMarkets } from '../market.ts';
import { dataDirOption } from '../options.ts';

export function supervisorCommand(loadMarkets: LoadMarkets): Command {
  return new Command('supervisor')
    .description('give a company a console logon with every right, and print its temporary password')
    .argument('<company>', 'a participant code, or "operator"')
    .argument('<logon>', 'one that exists has its password reset')
    .option('--name <name>', 'the person’s name')
    .addOption(dataDirOption())
    .action((code: string, logon: string, options: { dataDir: string; name?: string }) =>
      asOperator(
        loadMarkets,
        options,
        async ({ addUser, changeUser, listUsers, orRefuse, resetPassword }, operator) => {
          const { company } = orRefuse(validate(CompanyParams, { company: code }));
          const user = orRefuse(
            validate(NewUser, { logon, name: options.name ?? logon, rights: Right.options }),
          );
          const known = (await listUsers(operator, company)).find((each) => each.logon === user.logon);
          if (!known) return (await addUser(operator, company, user)).temporaryPassword;
          await changeUser(operator, company, Number(known.id), { rights: user.rights });
          return (await resetPassword(operator, company, Number(known.id))).temporaryPassword;
        },
      ),
    );
}
