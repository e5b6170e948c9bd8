import { mkdir, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { createTransport, type SendMailOptions } from 'nodemailer'
import type { ServerSettings } from '../settings'

export const mailFolder = ({ folder }: ServerSettings) => join(folder, 'mail')

const fileOf = (settings: ServerSettings, id: string) => join(mailFolder(settings), `${id}.eml`)

/** Writes what an SMTP server would have been sent. */
export async function writeMailFile(
  settings: ServerSettings,
  id: string,
  options: SendMailOptions,
): Promise<void> {
  const composer = createTransport({ streamTransport: true, buffer: true, newline: 'windows' })
  const { message } = await composer.sendMail(options)
  await mkdir(mailFolder(settings), { recursive: true, mode: 0o700 })
  await writeFile(fileOf(settings, id), message, { mode: 0o600 })
}

export function removeMailFile(settings: ServerSettings, id: string): Promise<void> {
  return rm(fileOf(settings, id), { force: true })
}
