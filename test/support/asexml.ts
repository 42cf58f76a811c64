let serial = 0;

/** An aseXML message, written without the product’s writer. Each body is one transaction. */
export function aseXml(
  from,
  group,
  bodies,
  { market = 'WAGAS', to = 'WAGMO', release = 'r13', ids = [] } = {},
) {
  const transactions = [bodies].flat().map((body, index) => {
    serial += 1;
    return `<Transaction transactionID="${ids[index] ?? `TXN-${serial}`}" transactionDate="2027-07-06T12:00:00+10:00">\n${body}\n</Transaction>`;
  });
  return `<?xml version="1.0" encoding="UTF-8"?>
<ase:aseXML xmlns:ase="urn:aseXML:${release}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
<Header><From>${from}</From><To>${to}</To><MessageID>MSG-${serial}</MessageID>
<MessageDate>2027-07-06T12:00:00+10:00</MessageDate><TransactionGroup>${group}</TransactionGroup><Market>${market}</Market></Header>
<Transactions>
${transactions.join('\n')}
</Transactions>
</ase:aseXML>`;
}

/** The text of the first element of a name. */
export const textOf = (xml, name) => new RegExp(`<${name}(?: [^>]*)?(?<!/)>([^<]*)<`).exec(xml)?.[1];

export const changeRequest = ({ mirn, checksum }, reason, date) => `<CATSChangeRequest version="r4">
<ChangeReasonCode>${reason}</ChangeReasonCode>
<ProposedDate>${date}</ProposedDate>
<NMIStandingData xsi:type="ase:GasStandingData" version="r13"><NMI checksum="${checksum}">${mirn}</NMI></NMIStandingData>
</CATSChangeRequest>`;

/** Each read is `[site, from, to, energy, type]`. */
export const meterData = (...reads) => `<MeterDataNotification version="r9">
<RecordCount>${reads.length}</RecordCount>
<CSVConsumptionData>NMI,NMI_Checksum,Previous_Read_Date,Current_Read_Date,Consumed_Energy,Type_of_Read
${reads.map(([{ mirn, checksum }, ...rest]) => [mirn, checksum, ...rest].join()).join('\n')}</CSVConsumptionData>
</MeterDataNotification>`;
