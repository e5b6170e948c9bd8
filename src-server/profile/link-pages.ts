import { z } from 'zod'
import { validate } from '#shared/problems/validate'
import { newPasswordField, userNameField } from '#shared/profile/profile'
import type { Store } from '../database/store'
import type { Api } from '../http/access'
import { LINK_PATHS } from './links'
import { panelPage, serveAccountPage, type PageVisit } from './page'
import { accountForm, submitButton } from './page-form'
import { resetByLink, userToReset } from './password'
import { addressToRegister, register } from './registration'

const resetSchema = z
  .object({ password: newPasswordField, repeated: z.string() })
  .refine(({ password, repeated }) => password === repeated, {
    path: ['repeated'],
    error: 'passwords-differ',
  })

const registrationSchema = resetSchema.safeExtend({ name: userNameField })

function passwordFields({ t }: PageVisit) {
  return [
    { name: 'password', label: t('security.password'), kind: 'new-password' },
    { name: 'repeated', label: t('security.repeated'), kind: 'new-password' },
  ] as const
}

export function serveResetPage(api: Api, store: Store): Promise<void> {
  return serveAccountPage(api, store, {
    path: LINK_PATHS.reset,
    async show(visit) {
      const { t, token } = visit
      const { email } = await userToReset(store.acrossCompanies, token, store.clock())
      const form = accountForm(visit, passwordFields(visit), submitButton(t('security.reset.save')))
      return panelPage('lock', t('security.reset.title'), t('security.reset.text', { email }), form)
    },
    async submit({ t, token }, values) {
      await resetByLink(store, token, validate(resetSchema, values).password)
      return panelPage('check', t('security.reset.done'), t('security.reset.next'))
    },
  })
}

export function serveRegistrationPage(api: Api, store: Store): Promise<void> {
  return serveAccountPage(api, store, {
    path: LINK_PATHS.register,
    async show(visit) {
      const { t, token } = visit
      const email = await addressToRegister(store.acrossCompanies, token, store.clock())
      const name = { name: 'name', label: t('security.register.name'), kind: 'name' } as const
      const button = submitButton(t('security.register.save'))
      const form = accountForm(visit, [name, ...passwordFields(visit)], button)
      const text = t('security.register.text', { email })
      return panelPage('mail', t('security.register.title'), text, form)
    },
    async submit({ t, token, locale }, values) {
      const choices = { ...validate(registrationSchema, values), locale }
      const { email } = await register(store, token, choices)
      const next = t('security.register.next', { email, server: store.settings.siteUrl })
      return panelPage('check', t('security.register.done'), next)
    },
  })
}
