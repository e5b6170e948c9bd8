import type { Access } from '#shared/api/endpoint'

const bearer = (description: string) => ({ type: 'http', scheme: 'bearer', description })

export const securitySchemes = {
  apiKey: bearer('An API key (`dhk_…`), which belongs to one company.'),
  userToken: bearer('A user’s token (`dhs_…`), from `POST /api/v2/sessions`.'),
  hostToken: { ...bearer('A token that the host app signed for its user.'), bearerFormat: 'JWT' },
  anonymousId: {
    type: 'apiKey',
    in: 'header',
    name: 'X-Ideabug-Anon-Id',
    description: 'The id that `POST /api/v1/identity` gave a visitor.',
  },
}

const USER = [{ userToken: [] }]
const STAFF = [{ apiKey: [] }, ...USER]
const CONTACT = [{ hostToken: [] }, { anonymousId: [] }]

interface Admission {
  readonly description: string
  readonly security: readonly object[]
  /** A user with several companies names one. */
  readonly inCompany?: boolean
}

export function admissionOf(access: Access): Admission {
  switch (access) {
    case 'public':
      return { description: 'For anyone.', security: [] }
    case 'contact':
      return { description: 'For a contact.', security: CONTACT }
    case 'contact-or-guest':
      return { description: 'For a contact, or a new visitor.', security: [...CONTACT, {}] }
    case 'signed-in':
      return { description: 'For any user, also a blocked one.', security: USER }
    case 'user':
      return { description: 'For any user who is not blocked.', security: USER }
    case 'operator':
      return { description: 'For an operator.', security: USER }
    case 'gateway':
      return { description: 'For an operator, or a key of the platform.', security: STAFF }
    case 'owner':
      return { description: 'For the company’s owner.', security: USER, inCompany: true }
    case 'company':
      return { description: 'For whoever can reach the company.', security: STAFF, inCompany: true }
    default:
      return { description: `Needs \`${access}\`.`, security: STAFF, inCompany: true }
  }
}
