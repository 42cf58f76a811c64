// Each function describes a part of the public surface as `[heading, members]` pairs, for any release.

import { join } from 'node:path';
import { API, ModuleKind, SymbolFlags } from 'typescript/sync';

/** The package's entry points, and the source of each. */
export const ENTRY_POINTS = {
  linepack: 'client/index.ts',
  'linepack/http': 'client/http/index.ts',
  'linepack/schemas': 'schemas/index.ts',
};

const word = (value) => String(value).replaceAll(' ', '%20');

/** A schema's fields as `a.b[].c`. In a request, `a!` is a required field and `a=x` one of its listed values. */
function fieldsOf(document, schema, isRequest, path = '', followed = []) {
  const within = (inner, at = path, refs = followed) => fieldsOf(document, inner, isRequest, at, refs);
  if (typeof schema !== 'object') return [];
  if (schema.$ref) {
    const target = document.components.schemas[schema.$ref.split('/').at(-1)];
    return followed.includes(schema.$ref) ? [] : within(target, path, [...followed, schema.$ref]);
  }
  const child = (name) => (path ? `${path}.${word(name)}` : word(name));
  const values = schema.enum ?? ('const' in schema ? [schema.const] : []);
  const choices = (schema.anyOf ?? schema.oneOf ?? [])
    .filter(({ type }) => type !== 'null')
    .map((choice) => within(choice));
  const isAvoidable = (field) => field.endsWith('!') && !choices.every((choice) => choice.includes(field));
  return [
    ...Object.entries(schema.properties ?? {}).flatMap(([name, inner]) => [
      child(name),
      ...within(inner, child(name)),
    ]),
    ...(isRequest ? (schema.required ?? []).map((name) => `${child(name)}!`) : []),
    ...(isRequest ? values.map((value) => `${path}=${word(value)}`) : []),
    ...within(schema.items, `${path}[]`),
    ...within(schema.additionalProperties, child('*')),
    ...(schema.allOf ?? []).flatMap((part) => within(part)),
    ...choices.flat().filter((field) => !isAvoidable(field)),
  ];
}

export function describeOperations(document) {
  const contentOf = ({ content = {} } = {}, isRequest = false) =>
    Object.entries(content).flatMap(([type, { schema }]) => [
      word(type),
      ...fieldsOf(document, schema, isRequest),
    ]);
  const parameterOf = ({ in: place, name, required, schema }) => [
    `${place}:${name}`,
    ...(required ? [`${place}:${name}!`] : []),
    ...fieldsOf(document, schema, true, `${place}:${name}`),
  ];
  return Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { parameters = [], requestBody, responses }]) => {
      const route = `${method.toUpperCase()} ${path}`;
      return [
        [`request ${route}`, [...parameters.flatMap(parameterOf), ...contentOf(requestBody, true)]],
        ...Object.entries(responses).map(([status, answer]) => [
          `response ${route} ${status}`,
          contentOf(answer),
        ]),
      ];
    }),
  );
}

/** A case, like a stored message, has the kind of its process. */
export const describeCaseKinds = (processes) => [['kinds of case', processes.map(({ kind }) => kind)]];

/** Arguments are known by their position, since their names are only for the help. */
export function describeCommands(command, parent = 'command') {
  const heading = `${parent} ${command.name()}`;
  const marked = (name, required, choices = []) => [
    name,
    ...(required ? [`${name}!`] : []),
    ...choices.map((choice) => `${name}=${choice}`),
  ];
  const members = [
    ...command.registeredArguments.flatMap(({ required, variadic, argChoices }, index) => [
      ...marked(`argument${index + 1}`, required, argChoices),
      ...(variadic ? [`argument${index + 1}...`] : []),
    ]),
    ...command.options.flatMap(({ long, short, mandatory, required, optional, argChoices, envVar }) => [
      ...marked(`${long}${required || optional ? '<value>' : ''}`, mandatory, argChoices),
      ...(short ? [short] : []),
      ...(envVar ? [`$${envVar}`] : []),
    ]),
  ];
  return [[heading, members], ...command.commands.flatMap((inner) => describeCommands(inner, heading))];
}

/** What a module gives at run time, with the members of its namespaces and the methods of its classes. */
export function describeValues(name, module) {
  const membersOf = (value) => {
    if (value?.[Symbol.toStringTag] === 'Module') return Object.keys(value);
    const own = typeof value === 'function' && /^class\b/.test(String(value)) ? value.prototype : {};
    return Object.getOwnPropertyNames(own).filter((method) => method !== 'constructor');
  };
  const members = Object.entries(module).flatMap(([key, value]) => [
    key,
    ...membersOf(value).map((member) => `${key}.${member}`),
  ]);
  return [[`values of ${name}`, members]];
}

/** The types of each entry point under `root`, as the compiler finds them. */
export function describeTypes(root) {
  const api = new API({ cwd: root });
  try {
    const files = Object.values(ENTRY_POINTS).map((file) => join(root, file));
    const options = {
      module: ModuleKind.NodeNext,
      allowImportingTsExtensions: true,
      noEmit: true,
      types: [],
    };
    const { checker } = api.createProgram(files, options).getProject();
    const typesOf = (module) =>
      checker.getExportsOfModule(module).flatMap((symbol) => {
        const target = symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
        if (target.flags & SymbolFlags.ValueModule)
          return typesOf(target).map((member) => `${symbol.name}.${member}`);
        return target.flags & SymbolFlags.Type ? [symbol.name] : [];
      });
    return Object.keys(ENTRY_POINTS).map((name, index) => [
      `types of ${name}`,
      typesOf(checker.getSymbolOfSourceFile(files[index])),
    ]);
  } finally {
    api.close();
  }
}
