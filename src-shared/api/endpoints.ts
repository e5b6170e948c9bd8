import type { z } from 'zod'
import { activityEndpoints } from '../activity/endpoints'
import { appealEndpoints } from '../appeals/endpoints'
import { billingEndpoints } from '../billing/endpoints'
import { companyEndpoints } from '../companies/endpoints'
import { diagnosticsEndpoints } from '../diagnostics/endpoints'
import { languageEndpoints } from '../i18n/endpoints'
import { operatorEndpoints } from '../operator/endpoints'
import { profileEndpoints } from '../profile/endpoints'
import { teamEndpoints } from '../team/endpoints'
import { transferEndpoints } from '../transfer/endpoints'
import { translationEndpoints } from '../translation/endpoints'
import type { Endpoint } from './endpoint'

const declared = {
  ...activityEndpoints,
  ...appealEndpoints,
  ...billingEndpoints,
  ...companyEndpoints,
  ...diagnosticsEndpoints,
  ...languageEndpoints,
  ...operatorEndpoints,
  ...profileEndpoints,
  ...teamEndpoints,
  ...transferEndpoints,
  ...translationEndpoints,
}

type Declared = typeof declared
export type EndpointName = keyof Declared
export type EndpointInputs = { [Name in EndpointName]: z.input<Declared[Name]['input']> }
export type EndpointAnswers = { [Name in EndpointName]: z.output<Declared[Name]['output']> }

/** What a screen can ask of the server. Work that must go on offline is a mutation instead. */
export const endpoints: {
  readonly [Name in EndpointName]: Endpoint<z.ZodType, z.ZodType<EndpointAnswers[Name]>>
} = declared

export function isEndpointName(name: unknown): name is EndpointName {
  return typeof name === 'string' && Object.hasOwn(endpoints, name)
}
