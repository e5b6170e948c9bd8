import { unescape } from 'node:querystring'
import { isSecretName, REDACTED, withoutSecrets } from '#shared/diagnostics/secrets'

/** Anything shorter would also be found in ordinary words and numbers. */
const SHORTEST_SECRET = 12

function secretsOf([name, value = '']: [string, string | undefined]): string[] {
  if (isSecretName(name) && !/PUBLIC|_FILE$/.test(name)) return [value]
  const password = URL.canParse(value) ? new URL(value).password : ''
  return [password, unescape(password)]
}

/** Removes from a text what looks like a credential, and the secrets that the environment holds. */
export function createScrubber(environment: Readonly<Record<string, string | undefined>>) {
  const secrets = Object.entries(environment)
    .flatMap(secretsOf)
    .filter((secret) => secret.length >= SHORTEST_SECRET)
    // In a line of the log, a secret is inside a JSON string.
    .flatMap((secret) => [JSON.stringify(secret).slice(1, -1), secret])
  return (text: string): string =>
    withoutSecrets(secrets.reduce((rest, secret) => rest.replaceAll(secret, REDACTED), text))
}
