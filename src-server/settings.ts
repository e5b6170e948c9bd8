import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { z } from 'zod'
import { logLevels } from '#shared/diagnostics/logs'
import { validate } from '#shared/problems/validate'
import { activitySettings } from './activity/settings'
import { alertSettings } from './alerts/settings'
import { customerSettings } from './customers/settings'
import { createScrubber } from './diagnostics/scrubber'
import { diagnosticSettings } from './diagnostics/settings'
import { baseUrl } from './http/base-url'
import { versionSettings } from './http/versions/settings'
import { languageSettings } from './languages/settings'
import { mailSettings } from './mail/settings'
import { metricsSettings } from './metrics/settings'
import { noticeSettings } from './notifications/notices/settings'
import { locationSettings } from './origin/settings'
import { translationSettings } from './translation/settings'

export type DatabaseLocation = { readonly file: string } | { readonly url: string }

type Environment = Readonly<Record<string, string | undefined>>

const DEFAULT_PORT = 4380

export const portSchema = z
  .string()
  .regex(/^\d{1,5}$/, 'invalid-port')
  .transform(Number)
  .refine((port) => port <= 65535, 'invalid-port')

const addressOrRange = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()])

const addressList = z
  .string()
  .transform((list) => list.split(',').map((entry) => entry.trim()))
  .refine((entries) => entries.every((entry) => addressOrRange.safeParse(entry).success))

const httpSettings = z.object({
  TRUST_PROXY: addressList.default([]),
  PUBLIC_URL: baseUrl.optional(),
})

/** A variable that is empty counts as not set. */
function givenIn(environment: Environment): Environment {
  return Object.fromEntries(Object.entries(environment).filter(([, value]) => value))
}

/** What features may know of the operator's choices. `folder` is for the server's own files. */
export function readServerSettings(environment: Environment, folder: string) {
  const given = givenIn(environment)
  const http = validate(httpSettings, given)
  let ownUrl = `http://127.0.0.1:${DEFAULT_PORT}`
  return {
    folder,
    /** Addresses and ranges whose `X-Forwarded-For` is believed. */
    trustedProxies: http.TRUST_PROXY,
    publicUrl: http.PUBLIC_URL,
    /** Links are made from this, and never from a request's Host header. */
    get siteUrl(): string {
      return http.PUBLIC_URL ?? ownUrl
    },
    /** The address that stands in for PUBLIC_URL is known only once a port is bound. */
    nowListeningAt(url: string): void {
      ownUrl = url
    },
    versions: validate(versionSettings, given),
    customers: validate(customerSettings, given),
    mail: validate(mailSettings, given),
    notices: validate(noticeSettings, given),
    location: validate(locationSettings, given),
    languages: validate(languageSettings, given),
    activity: validate(activitySettings, given),
    alerts: validate(alertSettings, given),
    translation: validate(translationSettings, given),
    diagnostics: validate(diagnosticSettings, given),
    metrics: validate(metricsSettings, given),
    /** Makes a text fit to be logged or stored. */
    scrub: createScrubber(given),
  }
}

export type ServerSettings = ReturnType<typeof readServerSettings>

const environmentSchema = z.object({
  DESKHAND_DATA: z.string().optional(),
  DESKHAND_PASSWORD: z.string().optional(),
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, 'invalid-database-url')
    .optional(),
  HOST: z.string().default('127.0.0.1'),
  PORT: portSchema.default(DEFAULT_PORT),
  LOG_LEVEL: z.enum(['silent', ...logLevels]).default('info'),
})

/** The folder that the desktop app uses too, so that the command line works on its data. */
function defaultDataDirectory(env: Environment): string {
  if (process.platform === 'win32') return join(env.APPDATA ?? homedir(), 'Deskhand')
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/Deskhand')
  return join(env.XDG_CONFIG_HOME ?? join(homedir(), '.config'), 'Deskhand')
}

/** A bad variable is named in the error. */
export function readSettings(environment: Environment, dataOption?: string) {
  const given = givenIn(environment)
  const env = validate(environmentSchema, given)
  const dataDirectory = resolve(dataOption ?? env.DESKHAND_DATA ?? defaultDataDirectory(given))
  const database: DatabaseLocation = env.DATABASE_URL
    ? { url: env.DATABASE_URL }
    : { file: join(dataDirectory, 'server', 'server.db') }
  return {
    dataDirectory,
    database,
    host: env.HOST,
    port: env.PORT,
    server: readServerSettings(given, join(dataDirectory, 'server')),
    logLevel: env.LOG_LEVEL,
    password: env.DESKHAND_PASSWORD,
  }
}

export type Settings = ReturnType<typeof readSettings>
