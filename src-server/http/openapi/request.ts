import { z } from 'zod'
import type { ApiRoute } from '../versions/route-list'
import type { JsonSchema, Schemas } from './json-schema'

function without(schema: JsonSchema, names: readonly string[]): JsonSchema | undefined {
  if (!schema.properties) return schema
  const rest = Object.entries(schema.properties).filter(([name]) => !names.includes(name))
  if (rest.length === 0) return undefined
  const required = schema.required?.filter((name) => !names.includes(name))
  return { ...schema, properties: Object.fromEntries(rest), required }
}

/** An endpoint has one schema for its path and its query or body, where other routes have three. */
function partsOf({ method, schema, config }: ApiRoute, inPath: string[], { convert }: Schemas) {
  if (config.endpoint) {
    const path = convert(config.endpoint.input)
    const rest = without(path, inPath)
    return method === 'GET' ? { path, query: rest } : { path, body: rest }
  }
  const part = (given: unknown) => (given instanceof z.ZodType ? convert(given) : undefined)
  return { path: part(schema.params), query: part(schema.querystring), body: part(schema.body) }
}

export function requestOf(route: ApiRoute, schemas: Schemas) {
  const inPath = route.url.match(/(?<=:)\w+/g) ?? []
  const { path, query, body } = partsOf(route, [...inPath], schemas)
  const pathParameters = inPath.map((name) => {
    const schema = path?.properties?.[name] ?? { type: 'string' }
    return { name, in: 'path', required: true, schema }
  })
  const queryParameters = Object.entries(query?.properties ?? {}).map(([name, schema]) => {
    return { name, in: 'query', required: query?.required?.includes(name) ?? false, schema }
  })
  return {
    parameters: [...pathParameters, ...queryParameters],
    requestBody: body && { required: true, content: { 'application/json': { schema: body } } },
  }
}
