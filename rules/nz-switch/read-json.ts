import type { Arrival } from '../../schemas/messages.ts';
import { type MessageType, SWITCH_MESSAGES } from '../../schemas/nz-switch/messages.ts';
import { validate } from '../../schemas/validate.ts';
import { rawOf } from '../files/json.ts';
import { contentOf } from '../nz-registry/content.ts';

export function readSwitchJson(type: MessageType, input: unknown): Arrival {
  const body = validate(SWITCH_MESSAGES[type].schema, input);
  return { type, raw: rawOf(input), ...contentOf(body, input ?? {}) };
}
