import { ICP } from './desk.ts';

/** A row of some width, from its fields by their places in the specification's table, counted from 1. */
const row = (width, cells) => Array.from({ length: width }, (_, index) => cells[index + 1] ?? '').join();
const file = (...rows) => `${rows.join('\r\n')}\r\n`;

export function samplesAt(icp = ICP) {
  return {
    SVFAULT: file(
      `HDR,SVFAULT,11,RETA,RETA,NETA,F1,NHW,${icp},NETA,01032027085500,RETA,,12,Test Street,,Testville,,,Y,MDV,Cottage,No hot water,The Occupier,045550101,,,Y,90.5,01/03/27,084500,1,N,N,N,,Y,N,0`,
    ),
    RESFLT: file(
      `HDR,RESFLT,11,NETA,NETA,RETA,F1,N77,NHW,${icp},CM,,,HV,D,L,L,,,,,01/03/2027,09:00:00,Rang The Occupier,Y,Y,0`,
    ),
    SVREQST: file(
      row(83, {
        ...{
          1: 'HDR',
          2: 'SVREQST',
          3: 11,
          4: 'RETA',
          5: 'RETA',
          6: 'META',
          7: 'META',
          8: 'J1',
          9: 'MTC',
          10: icp,
        },
        ...{ 11: 'NETA', 13: '01032027085500', 14: '08:50:00', 17: '19/03/2027', 18: '17:00:00', 19: 2 },
        ...{ 24: 'Test Street', 40: 'URB', 41: 'Y', 42: 'MDV', 52: 'The Occupier', 53: '045550101', 56: 'Y' },
        ...{ 61: 'Y', 66: '12.50', 69: 1, 72: 63, 73: 'LV', 76: 1, 77: 3, 82: 'The Inspector', 83: 3 },
      }),
      'DET,M,J1,META,Maker,Model 1,M100,NHH,1,,1,,1200,1900,5,X',
      'DET,J1,M100,1,UN,1234,24,P1',
      'DET,L,J1,R7,R700,C12',
    ),
    SVUPDATE: file(
      `HDR,SVUPDATE,11,META,META,RETA,RETA,J1,M88,MTC,${icp},North,CM,REL,,,,,01/03/2027,09:00:00,C55,19/03/2037,Porch,63,3,,,Y,Y,,3`,
      'DET,L,J1,META,Maker,Model 2,R700,1,RP1,1,5,1300,REM,X',
      'DET,J1,M100,1,UN,19.5,P1',
      'DET,L,J1,R8,R800,C12',
    ),
  };
}

export const SENDERS = { SVFAULT: 'RETA', RESFLT: 'NETA', SVREQST: 'RETA', SVUPDATE: 'META' };
