import { profileEndpoints as endpoints } from '#shared/profile/endpoints'
import { actorOf } from '../accounts/users'
import type { Store } from '../database/store'
import { sessionOf, type Api } from '../http/access'
import { serve } from '../http/serve'
import { listDevices, revokeDevice } from './devices'
import { requestLink } from './link-requests'
import { changePassword } from './password'
import { registration, requireOpenRegistration, setRegistration } from './registration'
import { updateProfile } from './update-profile'

export function profileRoutes(api: Api, store: Store): void {
  serve(api, endpoints['profile.update'], (changes, request) =>
    updateProfile(store, sessionOf(request).user, changes),
  )
  serve(api, endpoints['profile.setLanguage'], (changes, request) =>
    updateProfile(store, sessionOf(request).user, changes),
  )
  serve(api, endpoints['profile.changePassword'], ({ current_password, password }, request) => {
    const change = { current: current_password, password, address: request.ip }
    return changePassword(store, sessionOf(request), change)
  })
  serve(api, endpoints['devices.list'], async (_input, request) => ({
    devices: await listDevices(store, sessionOf(request)),
  }))
  serve(api, endpoints['devices.revoke'], ({ id }, request) =>
    revokeDevice(store, sessionOf(request), id),
  )
}

/** For someone who cannot sign in. */
export function wayInRoutes(api: Api, store: Store): void {
  serve(api, endpoints['signIn.options'], async () => ({
    registration_open: (await registration.read(store.acrossCompanies)).open,
    sends_mail: store.settings.mail.smtpUrl !== undefined,
  }))
  serve(api, endpoints['passwordResets.request'], (input, { ip }) =>
    requestLink(store, { ...input, wish: 'reset' }, ip),
  )
  serve(api, endpoints['registrations.request'], async (input, { ip }) => {
    await requireOpenRegistration(store.acrossCompanies)
    await requestLink(store, { ...input, wish: 'register' }, ip)
  })
  serve(api, endpoints['registration.set'], ({ open }, request) =>
    setRegistration(store, actorOf(sessionOf(request).user), open),
  )
}
