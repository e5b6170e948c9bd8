import { z } from 'zod'
import { credentialsSchema } from '../accounts/sign-in'
import { endpoint, noAnswer, noInput } from '../api/endpoint'
import { countryField, localeField } from '../i18n/locales'
import { emailAddress, id } from '../text/fields'
import { newPasswordField, phoneField, userNameField } from './profile'

const deviceSchema = z.object({
  id: z.string(),
  name: z.string(),
  /** The network address from which it signed in. */
  address: z.string(),
  signed_in_at: z.string(),
  last_used_at: z.string(),
  current: z.boolean(),
})

export type Device = z.infer<typeof deviceSchema>

/** The answer is the same whether or not the address has an account. */
const asksForLink = {
  method: 'POST',
  permission: 'public',
  status: 202,
  input: z.object({ email: emailAddress, locale: localeField.optional() }),
  output: noAnswer,
} as const

export const profileEndpoints = {
  'profile.update': endpoint({
    method: 'PATCH',
    path: 'profile',
    permission: 'user',
    input: z
      .object({
        name: userNameField,
        phone: phoneField.nullable(),
        country: countryField.nullable(),
      })
      .partial(),
    output: noAnswer,
  }),
  'profile.setLanguage': endpoint({
    method: 'PUT',
    path: 'profile/language',
    permission: 'signed-in',
    input: z.object({ locale: localeField }),
    output: noAnswer,
  }),
  'profile.changePassword': endpoint({
    method: 'PUT',
    path: 'profile/password',
    permission: 'signed-in',
    input: z.object({
      current_password: credentialsSchema.shape.password,
      password: newPasswordField,
    }),
    output: noAnswer,
  }),
  'devices.list': endpoint({
    method: 'GET',
    path: 'profile/devices',
    permission: 'signed-in',
    input: noInput,
    output: z.object({ devices: z.array(deviceSchema) }),
  }),
  'devices.revoke': endpoint({
    method: 'DELETE',
    path: 'profile/devices/:id',
    permission: 'signed-in',
    input: z.object({ id }),
    output: noAnswer,
  }),
  'signIn.options': endpoint({
    method: 'GET',
    path: 'sign-in-options',
    permission: 'public',
    input: noInput,
    output: z.object({ registration_open: z.boolean(), sends_mail: z.boolean() }),
  }),
  'passwordResets.request': endpoint({ ...asksForLink, path: 'password-resets' }),
  'registrations.request': endpoint({ ...asksForLink, path: 'registrations' }),
  'registration.set': endpoint({
    method: 'PUT',
    path: 'operator/registration',
    permission: 'operator',
    input: z.object({ open: z.boolean() }),
    output: noAnswer,
  }),
}
