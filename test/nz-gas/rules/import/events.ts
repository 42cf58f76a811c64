import { ICP } from '../../../support/rules/register.ts';

/** A PR-030 row, typed from the specification's table. Days are of March 2027, and entries are at 09:00. */
export function row(type, audit, day, by, variable, ended = 'Active,,,,') {
  const date = `${String(day).padStart(2, '0')}/03/2027`;
  return `DET,${ICP},${type},${audit},${date},${date} 09:00:00,${by},,${ended},${variable}`;
}

/** RETA's since the 2nd, with another registry's audit numbers and logons, in the old file version. */
export const HELD = [
  row('Network', 'NET-90001', 1, 'logon1', 'NETA,GATE0001,GN,400,25,6,,RETA,'),
  row('Address', 'ADD-90002', 1, 'logon1', ',12,Rimu Road,,Hāwera,4610,Taranaki,,'),
  row('Status', 'STA-90003', 1, 'logon1', 'READY,GIR,'),
  row('Metering', 'MET-90004', 1, 'logon3', 'M1,FRNT,Y,N,N,NONE,NONE,NONE,NONE,DOA,,'),
  row('Retailer', 'REC-90005', 2, 'logon2', 'RETA,6,GGRP,META,'),
  row('Status', 'STA-90006', 2, 'logon2', 'ACTC,GAS,'),
];
export const GNT = row('GNT', 'NT-501', 8, 'logon4', 'RETB,,,,,,,,,,S,4,GGRP,,N,');
export const GAN = row('GAN', 'AN-77', 9, 'logon2', 'RETA,AA,10/03/2027,');
export const GTN = row('GTN', 'TN-31', 10, 'logon2', 'RETA,10/03/2027,25,METB,1,');
export const SWITCH = row('Switch', 'REC-95000', 10, 'logon2', 'RETA,RETB');

export const eventFile = (rows, count = rows.length) =>
  [`HDR,RSEVENTDTL,GREG,GICX,20/03/2027,09:00:00,${count},`, ...rows, ''].join('\r\n');

/** Bytes as a stream would give them. */
export function* chunksOf(content, size = 1 << 16) {
  const bytes = Buffer.from(content);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}
