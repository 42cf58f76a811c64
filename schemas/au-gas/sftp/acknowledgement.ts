/** SA/WA ICD 3.4.2.5. A `.DUP` has the same columns. */
export const CSV_ACKNOWLEDGEMENT = {
  types: { ACK: 'CSVACK', DUP: 'CSVDUP' },
  columns: ['RECEIPT_DATETIME', 'STATUS', 'EVENT_CODE', 'EVENT_DESCRIPTION', 'CONTEXT'],
} as const;
