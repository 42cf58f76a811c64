import { useGet } from './queries.ts';

export interface JsonSchema {
  /** Of an entry of the reference data: the fields that identify it, and the markets whose list it is in. */
  'x-key'?: string[];
  'x-markets'?: string[];
  /** The field that says which of those markets the entry is for. */
  'x-market-field'?: string;
  type?: string;
  format?: string;
  description?: string;
  default?: unknown;
  enum?: string[];
  items?: JsonSchema;
  anyOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
}

export interface Parameter {
  name: string;
  description?: string;
  schema: JsonSchema;
}

interface Operation {
  parameters?: Parameter[];
  requestBody?: { content: Record<string, { schema: JsonSchema }> };
}

/** A route as the API describes it. A form that follows this needs no change when the route gains a field. */
export function useOperation(method: string, path: string): Operation | undefined {
  const { data } = useGet<{ paths: Record<string, Record<string, Operation>> }>('/openapi.json', 'fixed');
  return data && (data.paths[path]?.[method] ?? {});
}

export function useBodySchema(method: string, path: string): JsonSchema | undefined {
  return useOperation(method, path)?.requestBody?.content['application/json']?.schema;
}
