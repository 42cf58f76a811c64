import { checkUpload as check } from '../../../client/core/check/upload.ts';
import { readMarketFile as read } from '../../../client/core/inbox/read-file.ts';
import { MARKETS } from '../../../client/markets.ts';

/** Reads a file as a store with every market would. */
export const readMarketFile = (bytes, upload) => read(bytes, { markets: MARKETS, ...upload });

export const checkUpload = (name, bytes, options) => check(name, bytes, { markets: MARKETS, ...options });
