import type { CaseView } from '../../../schemas/core/cases/api.ts';
import type { Fields } from '../../../schemas/core/layouts/layout.ts';
import type { MessageView } from '../../../schemas/core/messages.ts';
import { useGet } from '../api/queries.ts';
import type { Values } from '../ui/values.ts';

/** The API gives a message only as it was sent, so the console reads its values, to show them and to fill forms. */
export interface MessageReader {
  /** By the type of message. */
  fields: Record<string, Fields>;
  /** Reads a message that came in a file, not as JSON. */
  read(raw: string, fields: Fields): Values;
  /** For the fields whose keys do not say enough. */
  labels?: Record<string, string>;
  /** The fields that only address a message, or that the rest of the case's page shows. */
  hidden: string[];
}

export function valuesIn({ type, raw }: MessageView, { fields, read }: MessageReader): Values {
  return raw.startsWith('{') ? JSON.parse(raw) : read(raw, fields[type] ?? {});
}

/** The id of the requester's message. Null if a transfer implied the work, or nobody asked for it. */
export function raisingMessage({ timeline: [first], parties }: CaseView): string | null {
  return first && first.actor === parties.requester ? first.messageId : null;
}

export function useAsRaised(found: CaseView, reader: MessageReader): Values {
  const id = raisingMessage(found);
  const message = useGet<MessageView>(id && `/v1/messages/${id}`, 'fixed').data;
  return message ? valuesIn(message, reader) : {};
}
