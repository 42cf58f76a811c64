// Exchanges as the B2B interface definitions lay them out, written without the product's writer.

export const READ_HEADINGS =
  'NMI,NMI_Checksum,RB_Reference_Number,Reason_for_Read,Gas_Meter_Number,Gas_Meter_Units,Previous_Index_Value,Previous_Read_Date,Current_Index_Value,Current_Read_Date,Volume_Flow,Average_Heating_Value,Pressure_Correction_Factor,Consumed_Energy,Type_of_Read,Estimation_Substitution_Type,Estimation_Substitution_Reason_Code,Meter_Status,Next_Scheduled_Read_Date,Hi_Low_Failure,Meter_Capacity_Failure,Adjustment_Reason_Code,Energy_Calculation_Date_Stamp,Energy_Calculation_Time_Stamp';

export const readRow = ({ mirn, checksum }) =>
  `${mirn},${checksum},,SRF,A1234,M,12345,2011-04-12,12987,2011-06-11,642,33,1.1,45678,A,,,Plugged,2011-08-10,N,N,NC,,`;

export const meterDataFor = (rows, count = rows.length) =>
  `<MeterDataNotification version="r9"><RecordCount>${count}</RecordCount>
<CSVConsumptionData>${[READ_HEADINGS, ...rows].join('\n')}</CSVConsumptionData></MeterDataNotification>`;

export const payload = (name, headings, rows) =>
  `<${name}><RecordCount>${rows.length}</RecordCount><CSVData>\n${[headings, ...rows].join('\n')}\n</CSVData></${name}>`;

export const customerDetails = ({ mirn, checksum }, names = 'The,Occupier,') =>
  `<CustomerDetailsNotification version="r12">${payload(
    'CSVCustomer',
    'NMI,NMI_Checksum,Person_Name_Title,Person_Name_Given,Person_Name_Family,Business_Name,ContactDetail_PersonName,Mail_Address_Line_1,Mail_Address_Line_2,Mail_Address_Line_3,Suburb_Or_Place_Or_Locality,State_Or_Territory,Postcode,ContactDetail_PhoneNumber_1,ContactDetail_PhoneNumber_2,Sensitive_Load_Flag,Movement_Type',
    [`${mirn},${checksum},,${names},,75 TEST AVENUE,,,ADELAIDE,SA,5000,0400000000,,N,UP`],
  )}</CustomerDetailsNotification>`;

export const siteAccess = (
  { mirn, checksum },
  details = '<MeterData><BasicMeter><MeterReadFrequency>Monthly</MeterReadFrequency></BasicMeter></MeterData><SiteData><DogCode>Savage</DogCode></SiteData>',
) =>
  `<AmendMeterRouteDetails version="r19"><AmendSiteAccessDetails xsi:type="ase:GasStandingDataUpdate" version="r29">
<NMI checksum="${checksum}">${mirn}</NMI>${details}
<LastModifiedDateTime>2012-03-02T14:06:45+10:00</LastModifiedDateTime></AmendSiteAccessDetails></AmendMeterRouteDetails>`;

export const SCHEDULE =
  'Scheduled_Reading_Day_Number,Meter_Read_Frequency,Date_of_Future_Read\r\n12,B,2002-01-17\r\n12,B,2002-03-19\r\n12,B,2002-05-20\r\n';
