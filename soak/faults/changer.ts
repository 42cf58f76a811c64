import type { Gateway } from '../gateway.ts';
import { type Declaration, isoDate } from '../model/calendar.ts';

/** Changes the reference data through the API. Each change takes the market lock, and is safe to repeat. */
export class Changer {
  readonly changes = { harmless: 0, holidays: 0 };

  constructor(private readonly gateway: Gateway) {}

  /** One that moves nothing in the model: a distributor's new price code, or a participant's new name. */
  async changeHarmlessly(): Promise<string> {
    const number = ++this.changes.harmless;
    if (number % 2 === 0) {
      const participants = [{ code: 'TSOA', name: `Transmission ${number}`, roles: ['tso'] }];
      await this.gateway.call('operator', 'PATCH', '/v1/market', { participants });
      return 'Renamed a participant';
    }
    const changes = [{ owner: 'NETA', code: `G${number}`, from: '2027-08-01', description: 'A new price' }];
    await this.gateway.call('NETA', 'POST', '/v1/nz/static/network-price-codes', { changes });
    return 'Posted a price code';
  }

  async declare({ region, holiday }: Declaration): Promise<string> {
    const path = `/v1/calendars/${region}/days/${isoDate(holiday)}`;
    const body = { businessDay: false, reason: 'Storm' };
    const { deadlinesMoved } = await this.gateway.call<{ deadlinesMoved: number }>(
      'operator',
      'PUT',
      path,
      body,
    );
    this.changes.holidays += 1;
    return `Declared ${isoDate(holiday)} a holiday in ${region}, which moved ${deadlinesMoved} deadlines`;
  }
}
