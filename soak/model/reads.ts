import { type Day, isoDate, type Region } from './calendar.ts';
import type { Message, Mirn } from './story.ts';

/** An actual read of the gas used between two days. Its answer is for the batch, and so goes by its sender. */
export function read(region: Region, sender: string, site: Mirn, from: Day, to: Day): Omit<Message, 'day'> {
  const period = { previousReadDate: isoDate(from), currentReadDate: isoDate(to) };
  const body = { reads: [{ ...site, ...period, energy: '420', type: 'A' }] };
  const json = { path: `/v1/au/${region}/register/reads`, body, acknowledgement: 'BSCMR-RESP' };
  return { sender, about: sender, json };
}
