export const REDACTED = '[redacted]'

const SECRET_NAME = /token|secret|passw|key$|signature|credential|anon|^code$/i

/** Whether a parameter of this name is taken to hold a credential. */
export const isSecretName = (name: string) => SECRET_NAME.test(name)

// No pattern reaches over a quote or a backslash, so a line of JSON stays valid.
const QUERY_PARAMETER = /([?&])([^=?&\s"\\]{1,100})=[^&\s"\\]*/g
const URL_PASSWORD = /(:\/\/[^/:\s"\\]{0,200}:)[^/\s"\\]{1,200}@/g
const BEARER = /(Bearer )[\w.~+/=-]{16,}/g
/** Deskhand's tokens and keys, and JSON Web Tokens. */
const TOKEN = /dh[a-z]{1,3}_[\w-]{40,}|eyJ[\w-]{8,500}\.[\w-]+\.[\w-]*/g

/** Removes whatever has the form or the place of a credential. */
export function withoutSecrets(text: string): string {
  return text
    .replace(QUERY_PARAMETER, (parameter, mark: string, name: string) =>
      isSecretName(name) ? `${mark}${name}=${REDACTED}` : parameter,
    )
    .replace(URL_PASSWORD, `$1${REDACTED}@`)
    .replace(BEARER, `$1${REDACTED}`)
    .replace(TOKEN, REDACTED)
}
