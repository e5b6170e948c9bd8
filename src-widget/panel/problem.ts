import { fieldOf, textOf } from '../fields'
import type { Text } from './text'

const codes = [
  'unreachable',
  'server-failure',
  'invalid-token',
  'too-many-attempts',
  'too-long',
  'required',
  'ticket-locked',
  'ticket-not-found',
  'not-found',
  'not-votable',
  'captcha-failed',
  'captcha-unavailable',
  'attachment-empty',
  'attachment-too-large',
  'too-many-attachments',
  'attachment-missing',
  'attachment-lost',
  'attachment-not-found',
  'uploads-full',
  'file-unreadable',
  'invalid',
] as const

type Code = (typeof codes)[number]

export class Problem extends Error {
  constructor(
    readonly code: Code,
    readonly params: Readonly<Record<string, string | number>> = {},
  ) {
    super(code)
  }
}

/** For `/api/v1`, whose errors have no code, and for a proxy's page. */
const codeOfStatus: Partial<Record<number, Code>> = {
  401: 'invalid-token',
  404: 'not-found',
  422: 'invalid',
  429: 'too-many-attempts',
}

export async function problemIn(response: Response): Promise<Problem> {
  const body: unknown = await response.json().catch(() => undefined)
  const code =
    codes.find((known) => known === textOf(body, 'code')) ?? codeOfStatus[response.status]
  const limit = Number(textOf(fieldOf(fieldOf(fieldOf(body, 'errors'), '0'), 'params'), 'limit'))
  const minutes = Math.ceil(Number(response.headers.get('Retry-After')) / 60) || 1
  return new Problem(code ?? 'server-failure', { limit, count: minutes })
}

/** Whatever is not the server's own refusal kept the request from getting an answer. */
export function describeError({ t }: Text, error: unknown): string {
  const { code, params } = error instanceof Problem ? error : new Problem('unreachable')
  return t(`problems.${code}`, params)
}
