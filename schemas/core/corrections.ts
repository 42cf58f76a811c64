/** How every route that loads reference data treats an entry whose key it already has. */
export const CORRECTIONS =
  'An entry with the key of a stored one changes only the fields that it names, so it needs no others. ' +
  'Give null to clear a field. An entry given again in full and unchanged, but with no `to`, is reopened.';
