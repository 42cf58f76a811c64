import { Command, Option } from 'commander';
import { CASE_VIEWS, type CaseView } from '../../../schemas/core/cases/api.ts';
import type { Receipt } from '../../../schemas/core/messages.ts';
import { type ApiOptions, callApi, print, queryOf, readAllPages, withApiOptions } from '../api.ts';
import { describeCase, describeCases } from '../case-text.ts';

interface Options extends ApiOptions {
  view?: string;
  market?: string;
  kind?: string;
  subject?: string;
  all?: boolean;
  close?: string;
}

const pathOf = (id: string): string => `/v1/cases/${encodeURIComponent(id)}`;

export function casesCommand(): Command {
  const command = new Command('cases')
    .description('list cases, show one with its deadlines and timeline, or close one')
    .argument('[id]', 'a case, as the list shows it')
    .addOption(
      new Option('--view <view>', 'which cases; open unless --all or --subject is given').choices(CASE_VIEWS),
    )
    .option('--all', 'closed cases too')
    .option('--market <id>', 'only this market’s')
    .option('--kind <process>', 'only this kind of case')
    .option('--subject <subject>', 'only this site or month')
    .option('--close <reason>', 'as the operator, close the case and tell its parties')
    .option('--json', 'print JSON');
  return withApiOptions(command).action(async (id: string | undefined, options: Options) => {
    if (options.close !== undefined) return close(id, options);
    if (id) print(options, await callApi<CaseView>(options, pathOf(id)), describeCase);
    else print(options, await fetchCases(options), describeCases);
  });
}

function fetchCases(options: Options): Promise<CaseView[]> {
  const { market, kind, subject, all, view = all || subject ? undefined : 'open' } = options;
  return readAllPages(options, `/v1/cases?${queryOf({ view, market, kind, subject })}`);
}

async function close(id: string | undefined, options: Options): Promise<void> {
  if (!id) throw new Error('Name the case to close, as in: linepack cases CASE --close "the reason".');
  const answer = await callApi<CaseView | Receipt>(options, `${pathOf(id)}/close`, { reason: options.close });
  print(options, answer, (found) =>
    'messageId' in found
      ? `The order is stored as message ${found.messageId}. ${id} will close when a worker decides it.`
      : describeCase(found),
  );
}
