import type { Arrival } from '../../../schemas/core/messages.ts';
import { validate } from '../../../schemas/core/validate.ts';
import { type MessageType, SWITCH_MESSAGES } from '../../../schemas/nz-gas/switch/messages.ts';
import { rawOf } from '../../core/files/json.ts';
import { contentOf } from '../registry/content.ts';

export function readSwitchJson(type: MessageType, input: unknown): Arrival {
  const body = validate(SWITCH_MESSAGES[type].schema, input);
  return { type, raw: rawOf(input), ...contentOf(body, input ?? {}) };
}
