/** What a market came to, as a line for each fact. The model writes one, and another is read from the record. */
export interface Ledger {
  /** Each message received, with its verdict. */
  outcomes: string[];
  cases: string[];
  deliveries: string[];
  breaches: string[];
  /** Each gate's gas on each day: injected, in the model, and allocated, in the record. */
  gates: string[];
}

export interface Expected extends Ledger {
  /** Deliveries that depend on timing, and so may happen once or not at all. */
  optional: string[];
  /** The files whose repeat may be new input, by name, and what may then happen once more. */
  resendable: Map<string, Pick<Ledger, 'outcomes' | 'deliveries'>>;
}
