import { type Fields, objectOf, type SchemaOf } from './layout.ts';

/** A CSV file whose first row names its columns. Each field's label is its column's heading. */
export interface Table<F extends Fields = Fields> {
  /** As it stands in a file's name, or as the element that holds it. */
  name: string;
  fields: F;
  /** One row as JSON. */
  schema: SchemaOf<F>;
}

export function table<F extends Fields>(name: string, fields: F): Table<F> {
  return { name, fields, schema: objectOf(fields) };
}
