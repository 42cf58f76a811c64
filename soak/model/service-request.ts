import {
  type Calendar,
  type Calendars,
  type Day,
  fileDate,
  isoDate,
  MARKET_DAYS,
  NEVER,
} from './calendar.ts';
import type { Chance } from './chance.ts';
import { aseXml, wholeFile } from './formats.ts';
import { SERVICE_LEVEL } from './market.ts';
import { answerDay, type Message, type Mirn, type Sites, Story } from './story.ts';

type Written = Pick<Message, 'about' | 'json' | 'file'>;

const ZONES = { distributionTariff: '1A1R', transmissionZone: '03', heatingValueZone: '01' };

/** One market's way of asking for work, accepting it and reporting it done. */
interface Protocol {
  calendar: Calendar;
  subject: string;
  mailTypes: [request: string, update: string];
  request(day: Day): Written;
  update(day: Day, done: boolean): Written;
}

function serviceRequest(chance: Chance, { calendar, subject, mailTypes, request, update }: Protocol): Story {
  const story = new Story(calendar, subject);
  const asked = chance.pick(MARKET_DAYS);
  const accepted = answerDay(chance, asked);
  const done = answerDay(chance, accepted);
  story.send({ day: asked, sender: 'RETA', ...request(asked) });
  story.deliver(mailTypes[0], 'NETA');
  for (const [index, day] of [accepted, done].filter((each) => each !== NEVER).entries()) {
    story.send({ day, sender: 'NETA', ...update(day, index === 1) });
    story.deliver(mailTypes[1], 'RETA');
  }
  story.owe('response', 'NETA', calendar.within(asked, SERVICE_LEVEL.response), accepted);
  story.owe('completion', 'NETA', calendar.within(asked, SERVICE_LEVEL.completion), done);
  const open = accepted === NEVER ? 'sent' : 'accepted';
  return story.endsAs('service-request', done === NEVER ? open : 'completed');
}

export async function nzFault(chance: Chance, sites: Sites, calendars: Calendars): Promise<Story> {
  const { icp } = await sites.icp();
  const number = `F${icp.slice(0, 10)}`;
  const written = (route: string, body: object, text: string): Written => ({
    about: number,
    json: {
      path: `/v1/nz/service-requests/${route}`,
      body: { icp, number, jobType: 'NHW', ...body },
    },
    file: { format: wholeFile('RSACK'), text },
  });
  return serviceRequest(chance, {
    calendar: calendars('nz'),
    subject: icp,
    mailTypes: ['SVFAULT', 'RESFLT'],
    request: (day) =>
      written(
        'svfault',
        {
          recipient: 'NETA',
          network: 'NETA',
          contactName: 'The Occupier',
          responsibilityAdvised: 'Y',
          emergency: 'N',
        },
        `HDR,SVFAULT,11,RETA,RETA,NETA,${number},NHW,${icp},NETA,${fileDate(day).replaceAll('/', '')}140000,RETA,,12,Test Street,,Testville,,,Y,MDV,Cottage,No hot water,The Occupier,045550101,,,Y,90.5,${fileDate(day).replace('2027', '27')},134500,1,N,N,N,,Y,N,0`,
      ),
    update(day, done) {
      const [status, statusTime] = done ? ['CM', '14:30:00'] : ['AC', '14:15:00'];
      const closure = done ? { closureCode: 'NWF' } : {};
      return written(
        'resflt',
        { recipient: 'RETA', jobId: 'N77', status, statusDate: isoDate(day), statusTime, ...closure },
        `HDR,RESFLT,11,NETA,NETA,RETA,${number},N77,NHW,${icp},${status},,,${done ? 'HV,D,L,L' : ',,,'},,,,,${fileDate(day)},${statusTime},,Y,Y,0`,
      );
    },
  });
}

export async function waOrder(chance: Chance, sites: Sites, calendars: Calendars): Promise<Story> {
  const site = await sites.mirn('wa');
  const written = (route: string, to: string, body: object, text: string): Written => ({
    about: site.mirn,
    json: {
      path: `/v1/au/wa/service-requests/${route}`,
      body: { ...site, job: 'OTH', number: site.mirn, ...body },
    },
    file: { format: aseXml('wa', 'SORD', to), text },
  });
  return serviceRequest(chance, {
    calendar: calendars('wa'),
    subject: site.mirn,
    mailTypes: ['SO-REQ', 'SO-RESP'],
    request: (day) =>
      written(
        'orders',
        'NETA',
        { preferredDate: isoDate(day), comments: ['Side gate'] },
        orderXml(site, day),
      ),
    update(day, done) {
      const closure = { completedOn: isoDate(day), code1: '10', code2: '78', ...ZONES };
      const body = {
        responseType: done ? 'Closure' : 'Initial',
        providerReference: 'WR1',
        ...(done && closure),
      };
      return written('order-responses', 'RETA', body, responseXml(site, day, done));
    },
  });
}

function serviceOrder({ mirn, checksum }: Mirn, more = ''): string {
  return `<ServiceOrder><NMI checksum="${checksum}">${mirn}</NMI>
<ServiceOrderType xsi:type="ase:GasServiceOrderType" version="r13"><JobEnquiryCode>OTH</JobEnquiryCode></ServiceOrderType>
<ServiceOrderNumber>${mirn}</ServiceOrderNumber>${more}</ServiceOrder>`;
}

function orderXml(site: Mirn, day: Day): string {
  const at = `${isoDate(day)}T12:00:00+10:00`;
  return `<ServiceOrderRequest version="r17" actionType="New">${serviceOrder(site)}
<AppointmentDetail><Preferred><Date>${isoDate(day)}</Date></Preferred></AppointmentDetail>
<RequestData xsi:type="ase:GasServiceOrderDetails" version="r27">
<SpecialInstructions><CommentLine>Side gate</CommentLine></SpecialInstructions>
<DateTimeCSRAccessedRecord>${at}</DateTimeCSRAccessedRecord>
<DateTimeCSRProcessedTransaction>${at}</DateTimeCSRProcessedTransaction></RequestData></ServiceOrderRequest>`;
}

function responseXml(site: Mirn, day: Day, done: boolean): string {
  const closure = `<NotificationData xsi:type="ase:GasServiceOrderNotificationData" version="r13">
<NMIStandingData xsi:type="ase:GasStandingData" version="r13"><MasterData><DistributionTariff>1A1R</DistributionTariff>
<TransmissionZone>03</TransmissionZone><HeatingValueZone>01</HeatingValueZone></MasterData></NMIStandingData>
<ServiceOrderCompletion><DateServiceOrderCompleted>${isoDate(day)}</DateServiceOrderCompleted></ServiceOrderCompletion>
<JobCompletionCodes><JobCompletionCode1>10</JobCompletionCode1><JobCompletionCode2>78</JobCompletionCode2></JobCompletionCodes>
</NotificationData>`;
  return `<ServiceOrderResponse version="r13" responseType="${done ? 'Closure' : 'Initial'}">
${serviceOrder(site, '<ServiceProviderReference>WR1</ServiceProviderReference>')}${done ? closure : ''}</ServiceOrderResponse>`;
}
