import { contactColumns } from '#shared/transfer/contact-sheet'
import type { Field } from '#shared/transfer/vocabulary'
import {
  matchColumns,
  timeHeaders,
  type ColumnMap,
  type KnownHeaders,
} from '../../transfer/reading/columns'
import { personHeaders } from '../../transfer/reading/person'
import { looseKey } from '../../transfer/reading/words'

export const SEGMENT_MARK = /^segment\s*:\s*/i

/** A bare "ID" is the old helpdesk's. As an external id, it would give a stranger their tickets. */
const foreignHeaders: KnownHeaders = [
  ...personHeaders,
  ['external_id', ['externalid', 'uniqueexternalid', 'externaluserid']],
  ['locale', ['locale', 'language', 'lang', 'languagecode', 'preferredlanguage']],
  ['country', ['countrycode', 'country', 'countryname', 'countryregion', 'addresscountry']],
  ['sex', ['sex', 'gender']],
  ['birth_date', ['birthdate', 'dateofbirth', 'birthday', 'dob', 'born']],
  ['registered_at', timeHeaders('registered', 'registration', 'signedup', 'signup', 'joined')],
  ['last_seen_at', timeHeaders('lastseen', 'lastactive', 'lastlogin')],
  ['created_at', timeHeaders('created', 'creation')],
  ['email_verified', ['emailverified', 'verified']],
  ['phone_verified', ['phoneverified']],
  ['muted', ['muted', 'unsubscribed', 'unsubscribedfromemails', 'optedout']],
]

const nestedHeaders: KnownHeaders = [
  ...foreignHeaders,
  ['info', ['info']],
  ['segments', ['segments']],
]

/** A field's name is its key in `jsonl`. */
const ownHeaders: KnownHeaders = [
  ...contactColumns.map(([field, header]) => [field, [header, field]] as const),
  ['segments', ['segments']],
]

const otherwise = (header: string): Field => (SEGMENT_MARK.test(header) ? 'segment' : 'keep')

export function recogniseColumns(headers: readonly string[], nested: boolean): ColumnMap {
  const isOwnExport = headers.includes('Deskhand ID') || headers.includes('email_is_trusted')
  const columns = isOwnExport
    ? matchColumns(headers, headers, ownHeaders, otherwise)
    : matchColumns(
        headers,
        headers.map(looseKey),
        nested ? nestedHeaders : foreignHeaders,
        otherwise,
      )
  return { isOwnExport, columns }
}
