import { z } from 'zod';
import { ERRORS } from '../_shared/route';
import * as courses from './courses';
import * as exercises from './exercises';
import * as grades from './grades';
import type { Operation } from './operation';
import * as problems from './problems';
import { error, grade } from './values';

export const OPERATIONS: Record<string, Operation> = {
  ...courses.operations,
  ...exercises.operations,
  ...problems.operations,
  ...grades.operations,
  getOpenApi: {
    method: 'get',
    path: '/api/v1/openapi.json',
    summary: 'This document',
    access: 'anyone',
    query: z.object({}),
    response: z.looseObject({ openapi: z.string() }),
  },
  getHealth: {
    method: 'get',
    path: '/api/health',
    summary: 'Whether the database and a grader respond. If not, the status is 503',
    access: 'anyone',
    query: z.object({}),
    response: z.object({ database: z.boolean(), grader: z.boolean() }),
  },
};

const SHARED = {
  Error: error,
  Grade: grade,
  RosterEntry: courses.rosterEntry,
  ListedSubmission: grades.attempt,
};

const uriOf = (name: string) => `#/components/schemas/${name}`;

/** A schema inside the document must not claim to be a document of its own. */
const embedded = (schema: object) => ({ ...schema, $schema: undefined, $id: undefined });

const jsonSchemaOf = (schema: z.ZodType) => z.toJSONSchema(schema, { io: 'input' });

function parametersOf(place: 'query' | 'header', fields: z.ZodType = z.object({})) {
  const { properties = {}, required = [] } = jsonSchemaOf(fields);
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema,
  }));
}

function pathParametersOf(path: string) {
  return [...path.matchAll(/{(\w+)}/g)].map(([, name]) => ({
    name,
    in: 'path',
    required: true,
    schema: { type: 'string', format: name === 'id' ? 'uuid' : undefined },
  }));
}

function requestBodyOf(body: Record<string, z.ZodType>) {
  const content = Object.entries(body).map(
    ([type, schema]) => [type, { schema: embedded(jsonSchemaOf(schema)) }] as const,
  );
  return { required: true, content: Object.fromEntries(content) };
}

function describe(operationId: string, operation: Operation, responseName?: string) {
  const { path, summary, access, query, headers, body, file } = operation;
  const content = {
    ...(responseName && { 'application/json': { schema: { $ref: uriOf(responseName) } } }),
    ...(file && { [file]: { schema: { type: 'string' } } }),
  };
  const isPublic = access === 'anyone';
  return {
    operationId,
    summary,
    description: `For ${access}.`,
    security: isPublic ? [] : [{ token: [] }],
    parameters: [
      ...pathParametersOf(path),
      ...parametersOf('query', query),
      ...parametersOf('header', headers),
    ],
    requestBody: body && requestBodyOf(body),
    responses: {
      200: { description: 'Done.', content },
      default: isPublic ? undefined : { $ref: '#/components/responses/Error' },
    },
  };
}

function errorResponse() {
  const lines = Object.entries(ERRORS).map(
    ([code, [status, message]]) => `- ${status} \`${code}\`: ${message}.`,
  );
  return {
    description: lines.join('\n'),
    headers: { 'Retry-After': { description: 'With 429 and 503.', schema: { type: 'integer' } } },
    content: { 'application/json': { schema: { $ref: uriOf('Error') } } },
  };
}

export function openApiDocument() {
  const names = z.registry<{ id: string }>();
  for (const [id, schema] of Object.entries(SHARED)) names.add(schema, { id });
  const paths: Record<string, object> = {};
  for (const [operationId, operation] of Object.entries(OPERATIONS)) {
    const { path, method, response } = operation;
    const id = `${operationId[0].toUpperCase()}${operationId.slice(1)}Response`;
    if (response && !names.has(response)) names.add(response, { id });
    const described = describe(operationId, operation, response && names.get(response)?.id);
    paths[path] = { ...paths[path], [method]: described };
  }
  const { schemas } = z.toJSONSchema(names, { io: 'input', uri: uriOf });
  return {
    openapi: '3.1.0',
    info: { title: 'Nerode', version: '1' },
    paths,
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      responses: { Error: errorResponse() },
      schemas: Object.fromEntries(
        Object.entries(schemas).map(([name, schema]) => [name, embedded(schema)]),
      ),
    },
  };
}
