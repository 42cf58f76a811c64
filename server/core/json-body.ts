import type { FastifyRequest } from 'fastify';
import { Refusal, readJson } from '../../client/core/index.ts';
import { GENERAL_FAULTS } from '../../schemas/core/general-faults.ts';
import type { Api } from './api.ts';
import { JSON_LIMITS } from './limits.ts';

/** Reads JSON bodies as JSON files are read, since they often are one. No other type is taken. */
export function acceptJsonBodies(api: Api): void {
  api.removeAllContentTypeParsers();
  api.addContentTypeParser(
    'application/json',
    { parseAs: 'buffer' },
    async ({ routeOptions: { bodyLimit } }: FastifyRequest, bytes: Buffer) => {
      if (bytes.length === 0) return undefined;
      const json = readJson(bytes, {
        depth: JSON_LIMITS.depth,
        containers: bodyLimit / JSON_LIMITS.bytesPerContainer,
        values: bodyLimit / JSON_LIMITS.bytesPerValue,
      });
      if (json.ok) return json.value;
      const isPastLimit = json.faults[0]?.code === GENERAL_FAULTS.tooLarge.code;
      throw new Refusal(isPastLimit ? 'tooLarge' : 'unreadable', json.faults);
    },
  );
}
