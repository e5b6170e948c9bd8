import { STATUS_CODES } from 'node:http'
import { apiVersions } from '#shared/api/versions'
import type { ApiRoute } from '../versions/route-list'
import { describeRoute } from './describe-route'
import type { Description } from './description'
import { failureResponses } from './failures'
import { createSchemas, type Schemas } from './json-schema'
import { requestOf } from './request'
import { admissionOf, securitySchemes } from './security'

const ref = (kind: string, name: string) => ({ $ref: `#/components/${kind}/${name}` })
const header = (description: string) => ({ description, schema: { type: 'string' } })

const headers = {
  'Api-Version': header('The version that answered.'),
  Deprecation: header('RFC 9745: `@`, and the Unix time from which the route is deprecated.'),
  Sunset: header('RFC 8594: the date from which the route may be gone.'),
  Link: header('With `rel="deprecation"`: a page that says what to do.'),
}

const parameters = {
  Company: {
    name: 'Deskhand-Company',
    in: 'header',
    ...header('With a user’s token: the id of a company. The default is their first.'),
  },
  IdempotencyKey: {
    name: 'Idempotency-Key',
    in: 'header',
    ...header('A repeat of the request with the same key changes nothing.'),
  },
}

const CUSTOMER_SERVERS = [
  { url: '/', description: 'The default company' },
  { url: '/c/{company}', variables: { company: { default: 'slug' } } },
]

function responsesOf(route: ApiRoute, { answer, statuses }: Description, { convert }: Schemas) {
  const sent = route.deprecation ? Object.keys(headers) : ['Api-Version']
  const success = {
    headers: Object.fromEntries(sent.map((name) => [name, ref('headers', name)])),
    content:
      typeof answer === 'string'
        ? { [answer]: {} }
        : answer && { 'application/json': { schema: convert(answer) } },
  }
  const successes = (statuses ?? [answer ? 200 : 204]).map(
    (status) => [status, { description: STATUS_CODES[status], ...success }] as const,
  )
  const failure = ref('responses', route.version === 1 ? 'IdeabugError' : 'Problem')
  return { ...Object.fromEntries(successes), default: failure }
}

function operationOf(route: ApiRoute, schemas: Schemas) {
  const described = describeRoute(route)
  const { description, security, inCompany } = admissionOf(route.config.permission ?? 'public')
  const request = requestOf(route, schemas)
  const all = [
    ...request.parameters,
    ...(inCompany ? [ref('parameters', 'Company')] : []),
    ...(described.takesIdempotencyKey ? [ref('parameters', 'IdempotencyKey')] : []),
  ]
  return {
    operationId: described.id,
    tags: [route.version === 1 ? 'v1' : route.group],
    description,
    deprecated: route.deprecation && true,
    security,
    parameters: all.length > 0 ? all : undefined,
    requestBody: request.requestBody,
    responses: responsesOf(route, described, schemas),
  }
}

/** Paths are sorted, so that the order in which features are listed changes nothing. */
export function openApiDocument(routes: readonly ApiRoute[]) {
  const schemas = createSchemas()
  const paths = [...new Set(routes.map(({ url }) => url))].sort().map((url) => {
    const own = routes.filter((route) => route.url === url)
    const servers = own[0]?.side === 'customer' ? CUSTOMER_SERVERS : undefined
    const operations = own.map(
      (route) => [route.method.toLowerCase(), operationOf(route, schemas)] as const,
    )
    return [url.replace(/:(\w+)/g, '{$1}'), { servers, ...Object.fromEntries(operations) }] as const
  })
  const responses = failureResponses(schemas)
  return {
    openapi: '3.1.0',
    info: {
      title: 'Deskhand',
      version: String(apiVersions.at(-1)),
      description: '`/api/v1` and `/api/v2/me` are for customers, and the rest is for staff.',
      license: { name: 'MIT', identifier: 'MIT' },
    },
    paths: Object.fromEntries(paths),
    components: { schemas: schemas.components, responses, parameters, headers, securitySchemes },
  }
}
