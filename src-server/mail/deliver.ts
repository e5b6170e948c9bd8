import type { SendMailOptions } from 'nodemailer'
import { z } from 'zod'
import { isDemoUser } from '#shared/demo/personas'
import type { MailTrouble } from '#shared/notifications/mail-status'
import { backoffDelay } from '#shared/time/backoff'
import { DAY, HOUR, SECOND } from '#shared/time/clock'
import { readCompany } from '../companies/read-company'
import type { CompanyStore } from '../database/store'
import { noteMailAttempt } from '../diagnostics/mail-history'
import { defineJob } from '../jobs/job'
import { removeMailFile, writeMailFile } from './files'
import { letterSchema } from './letter'
import { messageOf, type Mail } from './message'
import { sendOverSmtp, smtpUrlFor, troubleOf } from './smtp'
import type { MailTables } from './tables'

const JOB = 'mail.deliver'
const RETRY = { first: 10 * SECOND, longest: HOUR }
const PATIENCE = 3 * DAY
const PAUSE = 30 * SECOND
/** For how long the console tells of a mail that failed. */
const FAILURE_KEPT = 7 * DAY

type MailRow = MailTables['mails']

async function forget({ db }: CompanyStore, id: string): Promise<undefined> {
  await db.deleteFrom('mails').where('id', '=', id).execute()
}

async function file(
  { db, settings }: CompanyStore,
  id: string,
  message: SendMailOptions,
): Promise<undefined> {
  await writeMailFile(settings, id, message)
  const { numUpdatedRows } = await db
    .updateTable('mails')
    .set({ state: 'filed', letter: null })
    .where('id', '=', id)
    .executeTakeFirstOrThrow()
  // The contact was erased while the file was being written.
  if (numUpdatedRows === 0n) await removeMailFile(settings, id)
}

/** Each of the other mails would run into the same timeout, one after another. */
async function pauseQueue({ db, clock }: CompanyStore): Promise<void> {
  const runAt = clock() + PAUSE
  await db
    .updateTable('jobs')
    .set({ runAt })
    .where('name', '=', JOB)
    .where('runAt', '<', runAt)
    .execute()
}

async function noteTrouble(
  company: CompanyStore,
  mail: Mail & Pick<MailRow, 'attempts'>,
  trouble: MailTrouble,
) {
  const now = company.clock()
  const attempts = mail.attempts + 1
  const update = company.db.updateTable('mails').where('id', '=', mail.id)
  if (trouble === 'unreachable' || trouble === 'unauthorized') await pauseQueue(company)
  if (trouble === 'refused' || now - mail.createdAt >= PATIENCE) {
    await update.set({ attempts, trouble, state: 'failed', letter: null }).execute()
    await noteMailAttempt(company, mail, 'failed', trouble)
    return { againAt: now + FAILURE_KEPT }
  }
  await update.set({ attempts, trouble }).execute()
  await noteMailAttempt(company, mail, 'delayed', trouble)
  return { againAt: now + backoffDelay(attempts, RETRY, Math.random()) }
}

async function deliver(company: CompanyStore, mail: MailRow, letter: string) {
  const { db, settings, log } = company
  const sender = await readCompany(db)
  const url = smtpUrlFor(sender, settings)
  const content = { ...mail, letter: letterSchema.parse(JSON.parse(letter)) }
  const message = messageOf(content, sender, settings)
  // The platform company writes to the demo's users too, and it is no demo.
  if (!url || isDemoUser(content.letter.to.address)) {
    await file(company, mail.id, message)
    return noteMailAttempt(company, content, 'filed')
  }
  try {
    await sendOverSmtp(url, message)
  } catch (error) {
    log.warn(`mail ${mail.id} was not sent: ${String(error)}`)
    return noteTrouble(company, content, troubleOf(error))
  }
  await noteMailAttempt(company, content, 'sent')
  return forget(company, mail.id)
}

/** The job names its mail by id alone, so erasing a contact leaves nothing in the jobs table. */
export const deliverJob = defineJob(JOB, z.object({ id: z.string() }), async (company, { id }) => {
  const query = company.db.selectFrom('mails').selectAll().where('id', '=', id)
  const mail = await query.executeTakeFirst()
  if (mail?.state === 'failed') return forget(company, id)
  return mail?.letter ? deliver(company, mail, mail.letter) : undefined
})
