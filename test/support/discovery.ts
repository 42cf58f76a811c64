/** The request of B2B 4.3.2.2, at any house. */
export const discoveryRequest = (house = '52', postcode = '5007') => `<NMIDiscoveryRequest version="r17">
<JurisdictionCode>SGI</JurisdictionCode>
<Address><StructuredAddress><House><HouseNumber>${house}</HouseNumber></House>
<Street><StreetName>High</StreetName><StreetType>ST</StreetType></Street></StructuredAddress>
<SuburbOrPlaceOrLocality>Brompton</SuburbOrPlaceOrLocality><StateOrTerritory>SA</StateOrTerritory>
<PostCode>${postcode}</PostCode></Address>
</NMIDiscoveryRequest>`;

export const standingDataRequest = ({ mirn, checksum }) =>
  `<NMIStandingDataRequest version="r4"><NMI checksum="${checksum}">${mirn}</NMI></NMIStandingDataRequest>`;

export const HIGH_STREET = {
  houseNumber: '52',
  streetName: 'High',
  streetType: 'ST',
  suburb: 'Brompton',
  state: 'SA',
  postcode: '5007',
};
