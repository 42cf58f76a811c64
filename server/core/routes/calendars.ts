import { z } from 'zod';
import { declareDay, getCalendar, undeclareDay } from '../../../client/core/index.ts';
import { CalendarYear, DayDeclaration } from '../../../schemas/core/calendars.ts';
import { whole } from '../../../schemas/core/layouts/fields.ts';
import { OPERATOR_ONLY } from '../../../schemas/core/participants.ts';
import { IsoDate } from '../../../schemas/core/time.ts';
import type { Api } from '../api.ts';
import type { ServerMarket } from '../market.ts';
import { routeGroup } from '../route-group.ts';

const response = { 200: z.object({ deadlinesMoved: z.int() }) };

export function calendarRoutes(api: Api, markets: readonly ServerMarket[]): void {
  const routes = routeGroup(api, { tags: ['Reference data'] });
  const params = z.object({
    calendar: z.enum([...new Set(markets.map(({ calendar }) => calendar))]),
    date: IsoDate,
  });

  routes.get('/v1/calendars/:calendar', {
    summary: 'A year’s holidays and declared days',
    params: params.pick({ calendar: true }),
    querystring: z.strictObject({ year: whole('Year', 4, 1901, 2199).schema.optional() }),
    response: { 200: CalendarYear },
    handler: ({ session, params, query }) => getCalendar(session, params.calendar, query.year),
  });

  routes.put('/v1/calendars/:calendar/days/:date', {
    summary: 'Declare a day a business day or not; running deadlines follow',
    config: OPERATOR_ONLY,
    params,
    body: DayDeclaration,
    response,
    handler: ({ session, params, body }) => declareDay(session, { ...params, ...body }),
  });

  routes.delete('/v1/calendars/:calendar/days/:date', {
    summary: 'Take a declaration back',
    config: OPERATOR_ONLY,
    params,
    response,
    handler: ({ session, params }) => undeclareDay(session, params.calendar, params.date),
  });
}
