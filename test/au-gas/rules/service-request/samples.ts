// The samples of the B2B interface definitions, with the test's MIRN, days in July 2027 and roles for names.

const gasType = (name) => `xsi:type="ase:${name}" version="r13"`;
const nmi = ({ mirn, checksum }) => `<NMI checksum="${checksum}">${mirn}</NMI>`;
const type = (content) => `<ServiceOrderType ${gasType('GasServiceOrderType')}>${content}</ServiceOrderType>`;
const STAMPS = `<DateTimeCSRAccessedRecord>2027-07-06T11:21:22+10:00</DateTimeCSRAccessedRecord>
<DateTimeCSRProcessedTransaction>2027-07-06T11:21:22+10:00</DateTimeCSRProcessedTransaction>`;

export const ADDRESS = `<Address><AustralianAddress><StructuredAddress>
<House><HouseNumber>45</HouseNumber><HouseNumberSuffix>A</HouseNumberSuffix></House>
<Street><StreetName>High</StreetName><StreetType>ST</StreetType></Street></StructuredAddress>
<SuburbOrPlaceOrLocality>GLEN IRIS</SuburbOrPlaceOrLocality><StateOrTerritory>SA</StateOrTerritory>
<PostCode>5108</PostCode></AustralianAddress></Address>`;

export const orderRequest = (
  site,
  job,
  number,
  details = '',
) => `<ServiceOrderRequest version="r17" actionType="New">
<ServiceOrder>${site.mirn ? nmi(site) : site}${type(`<JobEnquiryCode>${job}</JobEnquiryCode>`)}
<ServiceOrderNumber>${number}</ServiceOrderNumber></ServiceOrder>
<ContactDetail><PersonName><NameTitle>Miss</NameTitle><GivenName>The</GivenName><FamilyName>Occupier</FamilyName></PersonName>
<PhoneNumber serviceType="Mobile Voice"><Prefix>03</Prefix><Number>5550101</Number></PhoneNumber></ContactDetail>
<AppointmentDetail><Preferred><Date>2027-07-06</Date><Time>18:21:37+10:00</Time></Preferred></AppointmentDetail>
<RequestData xsi:type="ase:GasServiceOrderDetails" version="r27">
<SpecialInstructions><CommentLine>Urgent &amp; &lt;fragile&gt;</CommentLine><CommentLine>Side gate</CommentLine></SpecialInstructions>
<ServiceDetails>${details}<LoadDetails><PerHour>310</PerHour></LoadDetails><MeterInletPressure>1.37</MeterInletPressure></ServiceDetails>
${STAMPS}</RequestData></ServiceOrderRequest>`;

export const orderResponse = (
  site,
  job,
  number,
  closure = '',
) => `<ServiceOrderResponse version="r13" responseType="${closure ? 'Closure' : 'Initial'}">
<ServiceOrder>${nmi(site)}${type(`<JobEnquiryCode>${job}</JobEnquiryCode>`)}
<ServiceOrderNumber>${number}</ServiceOrderNumber><ServiceProviderReference>WR-7564537</ServiceProviderReference></ServiceOrder>
${closure}</ServiceOrderResponse>`;

const codesOf = (codes) =>
  `<JobCompletionCodes>${codes
    .split('-')
    .map((code, at) => `<JobCompletionCode${at + 1}>${code}</JobCompletionCode${at + 1}>`)
    .join('')}</JobCompletionCodes>`;

export const saClosure = (
  codes,
) => `<NotificationData ${gasType('GasServiceOrderNotificationData')}><ServiceOrderCompletion>
<DateServiceOrderCompleted>2027-07-06</DateServiceOrderCompleted><TimeServiceOrderCompleted>17:40:25+10:00</TimeServiceOrderCompleted>
<MeterData><New><PressureCorrectionFactor>0.9</PressureCorrectionFactor><MeterTypeSizeCode>BM7</MeterTypeSizeCode>
<MeterStatus>Turned on</MeterStatus><SupplyPointCode>Basic</SupplyPointCode>
<MeterRead><Current><IndexValue>3</IndexValue><ReadDate>2027-07-06</ReadDate></Current></MeterRead>
<BasicMeter><NextScheduledReadDate>2027-07-06</NextScheduledReadDate><ScheduledReadingDayNumber>34</ScheduledReadingDayNumber>
<MeterReadFrequency>Bi Monthly</MeterReadFrequency></BasicMeter></New></MeterData></ServiceOrderCompletion>
${codesOf(codes)}</NotificationData><Event class="Message" severity="Information"><Code>0</Code></Event>`;

const NEW_METER = `<New><MeterSerialNumber>M1234</MeterSerialNumber><PressureCorrectionFactor>0.9</PressureCorrectionFactor>
<MeterTypeSizeCode>BM1</MeterTypeSizeCode><MeterRead><Current><IndexValue>0</IndexValue></Current></MeterRead>
<BasicMeter><NextScheduledReadDate>2027-03-01</NextScheduledReadDate><ScheduledReadingDayNumber>4</ScheduledReadingDayNumber></BasicMeter></New>`;
export const SAME_METER =
  '<Current><MeterRead><Current><IndexValue>90</IndexValue></Current></MeterRead></Current>';

export const waClosure = (
  codes,
  meter = NEW_METER,
) => `<NotificationData ${gasType('GasServiceOrderNotificationData')}>
<NMIStandingData ${gasType('GasStandingData')}><MasterData><DistributionTariff>1A1R</DistributionTariff>
<TransmissionZone>03</TransmissionZone><HeatingValueZone>01</HeatingValueZone></MasterData></NMIStandingData>
<ServiceOrderCompletion><DateServiceOrderCompleted>2027-07-06</DateServiceOrderCompleted><MeterData>${meter}</MeterData>
</ServiceOrderCompletion>${codesOf(codes)}</NotificationData>`;

const finalRead = (site) =>
  `${nmi(site)}${type('<SpecialReadReasonCode>Final Read</SpecialReadReasonCode>')}<ServiceOrderNumber>SO8765</ServiceOrderNumber>`;

export const readRequest = (site, action) => `<SpecialReadRequest version="r12" actionType="${action}">
<ServiceOrder>${finalRead(site)}</ServiceOrder><ServicePoint><AccessDetails>Be careful</AccessDetails></ServicePoint>
<AppointmentDetail><Preferred><Date>2027-07-08</Date></Preferred></AppointmentDetail></SpecialReadRequest>`;

export const readResponse = (site, kind) => `<SpecialReadResponse version="r13" responseType="${kind}">
<ServiceOrder>${finalRead(site)}<ServiceProviderReference>WR1234</ServiceProviderReference></ServiceOrder></SpecialReadResponse>`;

export const verifyResponse = (site, adjustment) => `<MeterDataVerifyResponse version="r9">
<VerifyResponseData ${gasType('GasMeterVerifyResponseData')}>${nmi(site)}<InitiatorReferenceNumber>R54326</InitiatorReferenceNumber>
<RevisedRead><IndexValue>200</IndexValue><ReadDate>2027-07-01</ReadDate></RevisedRead>
<AdjustmentReasonCode>${adjustment}</AdjustmentReasonCode></VerifyResponseData></MeterDataVerifyResponse>`;
