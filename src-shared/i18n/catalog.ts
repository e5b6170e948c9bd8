import accounts from '#locales/en/accounts.json'
import activity from '#locales/en/activity.json'
import alerts from '#locales/en/alerts.json'
import app from '#locales/en/app.json'
import attachments from '#locales/en/attachments.json'
import billing from '#locales/en/billing.json'
import blocked from '#locales/en/blocked.json'
import broadcasts from '#locales/en/broadcasts.json'
import cli from '#locales/en/cli.json'
import companies from '#locales/en/companies.json'
import composer from '#locales/en/composer.json'
import contacts from '#locales/en/contacts.json'
import demo from '#locales/en/demo.json'
import desktop from '#locales/en/desktop.json'
import diagnostics from '#locales/en/diagnostics.json'
import embedding from '#locales/en/embedding.json'
import i18n from '#locales/en/i18n.json'
import importing from '#locales/en/importing.json'
import inbox from '#locales/en/inbox.json'
import invitations from '#locales/en/invitations.json'
import mail from '#locales/en/mail.json'
import menu from '#locales/en/menu.json'
import merge from '#locales/en/merge.json'
import notices from '#locales/en/notices.json'
import operator from '#locales/en/operator.json'
import outbox from '#locales/en/outbox.json'
import pages from '#locales/en/pages.json'
import palette from '#locales/en/palette.json'
import permissions from '#locales/en/permissions.json'
import portal from '#locales/en/portal.json'
import problems from '#locales/en/problems.json'
import profile from '#locales/en/profile.json'
import receipts from '#locales/en/receipts.json'
import roadmap from '#locales/en/roadmap.json'
import sample from '#locales/en/sample.json'
import security from '#locales/en/security.json'
import segments from '#locales/en/segments.json'
import settings from '#locales/en/settings.json'
import statistics from '#locales/en/statistics.json'
import sync from '#locales/en/sync.json'
import tags from '#locales/en/tags.json'
import team from '#locales/en/team.json'
import tickets from '#locales/en/tickets.json'
import transfer from '#locales/en/transfer.json'
import translation from '#locales/en/translation.json'
import triage from '#locales/en/triage.json'
import updates from '#locales/en/updates.json'
import views from '#locales/en/views.json'
import votes from '#locales/en/votes.json'
import widget from '#locales/en/widget.json'
import wording from '#locales/en/wording.json'

/** The English catalog. Its shape is the type of every other language and of every key. */
export const english = {
  accounts,
  activity,
  alerts,
  app,
  attachments,
  billing,
  blocked,
  broadcasts,
  cli,
  companies,
  composer,
  contacts,
  demo,
  desktop,
  diagnostics,
  embedding,
  i18n,
  importing,
  inbox,
  invitations,
  mail,
  menu,
  merge,
  notices,
  operator,
  outbox,
  pages,
  palette,
  permissions,
  portal,
  problems,
  profile,
  receipts,
  roadmap,
  sample,
  security,
  segments,
  settings,
  statistics,
  sync,
  tags,
  team,
  tickets,
  transfer,
  translation,
  triage,
  updates,
  views,
  votes,
  widget,
  wording,
}

type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string ? Key : `${Key}.${Paths<Tree[Key]>}`
}[keyof Tree & string]

export type MessageKey = Paths<typeof english>
export type MessageParams = Readonly<Record<string, string | number>>
export type Translate = (key: MessageKey, params?: MessageParams) => string
