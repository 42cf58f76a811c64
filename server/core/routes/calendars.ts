import { z } from 'zod';
import { declareDay, getCalendar, undeclareDay } from '../../../client/core/index.ts';
import { CalendarYear, DayDeclaration } from '../../../schemas/core/calendars.ts';
import { whole } from '../../../schemas/core/layouts/fields.ts';
import { OPERATOR_ONLY } from '../../../schemas/core/participants.ts';
import { IsoDate } from '../../../schemas/core/time.ts';
import type { Api } from '../api.ts';
import type { ServerMarket } from '../market.ts';
import { calendarIdsOf } from '../reference-schema.ts';

const tags = ['Reference data'];
const response = { 200: z.object({ deadlinesMoved: z.int() }) };

export function calendarRoutes(api: Api, markets: readonly ServerMarket[]): void {
  const params = z.object({ calendar: calendarIdsOf(markets), date: IsoDate });

  api.get(
    '/v1/calendars/:calendar',
    {
      schema: {
        tags,
        summary: 'A year’s holidays and declared days',
        params: params.pick({ calendar: true }),
        querystring: z.strictObject({ year: whole('Year', 4, 1901, 2199).schema.optional() }),
        response: { 200: CalendarYear },
      },
    },
    ({ session, params, query }) => getCalendar(session, params.calendar, query.year),
  );

  api.put(
    '/v1/calendars/:calendar/days/:date',
    {
      config: OPERATOR_ONLY,
      schema: {
        tags,
        summary: 'Declare a day a business day or not; running deadlines follow',
        params,
        body: DayDeclaration,
        response,
      },
    },
    ({ session, params, body }) => declareDay(session, { ...params, ...body }),
  );

  api.delete(
    '/v1/calendars/:calendar/days/:date',
    { config: OPERATOR_ONLY, schema: { tags, summary: 'Take a declaration back', params, response } },
    ({ session, params }) => undeclareDay(session, params.calendar, params.date),
  );
}
