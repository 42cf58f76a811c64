import { type Day, fileDate, isoDate } from './calendar.ts';

interface Cover {
  sender: string;
  day: Day;
  serial: number;
}

/** A kind of file, written here from the layouts and not by the engine's writers. */
export interface Format {
  /** Messages share a file only if this and their sender are the same. */
  id: string;
  /** The most messages in one file. */
  holds: number;
  /** The type of the mail that acknowledges each message. */
  acknowledgement: string;
  name(cover: Cover): string;
  write(texts: string[], cover: Cover): string;
}

const lines = (...rows: string[]): string => `${rows.join('\r\n')}\r\n`;

export function switchFile(type: string, holds = 100): Format {
  return {
    id: type,
    holds,
    acknowledgement: 'RSACK',
    name: ({ serial }) => `${type}-${serial}.csv`,
    write(texts, { sender, day }) {
      const rows = texts.flatMap((text) => text.split('\n'));
      return lines(`HDR,RQSWITCH${type},${sender},GREG,${fileDate(day)},15:00:00,${rows.length},`, ...rows);
    },
  };
}

/** A file that is one message. */
export function wholeFile(acknowledgement: string): Format {
  return {
    id: acknowledgement,
    holds: 1,
    acknowledgement,
    name: ({ serial }) => `file-${serial}.txt`,
    write: (texts) => lines(...texts),
  };
}

export function enwaveSheet(type: string, headings: string[]): Format {
  return {
    id: type,
    holds: 50,
    acknowledgement: 'CTACK',
    name: ({ day, serial }) =>
      `${type} RETB NETA ${isoDate(day).slice(2).replaceAll('-', '')} ${String(serial % 1000).padStart(3, '0')}.csv`,
    write: (texts) => lines(['MIRN', 'MIRN Checksum', ...headings].join(), ...texts),
  };
}

export const transactionId = (serial: number, index: number): string => `TXN-${serial}-${index + 1}`;

export function aseXml(region: 'wa' | 'sa', group: string, to = region === 'wa' ? 'WAGMO' : 'REMCO'): Format {
  return {
    id: `${region} ${group} ${to}`,
    holds: 20,
    acknowledgement: 'TACK',
    name: ({ serial }) => `MSG-${serial}.xml`,
    write(texts, { sender, day, serial }) {
      const at = `${isoDate(day)}T13:00:00+10:00`;
      return lines(
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<ase:aseXML xmlns:ase="urn:aseXML:r13" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">',
        `<Header><From>${sender}</From><To>${to}</To><MessageID>MSG-${serial}</MessageID>`,
        `<MessageDate>${at}</MessageDate><TransactionGroup>${group}</TransactionGroup>`,
        `<Market>${region.toUpperCase()}GAS</Market></Header><Transactions>`,
        ...texts.map(
          (text, index) =>
            `<Transaction transactionID="${transactionId(serial, index)}" transactionDate="${at}">${text}</Transaction>`,
        ),
        '</Transactions></ase:aseXML>',
      );
    },
  };
}
