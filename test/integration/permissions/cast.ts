import { randomUUID } from 'node:crypto'
import { basicPermissions, permissions } from '#shared/companies/permissions'
import { isForContacts, isForOperators, isForUsers } from './calls'
import { HINTS, special } from './hints'
import { addTenant } from './tenant'

/** Everyone who tries the calls. `lacking` has a member with all permissions but the one. */
export async function castOf(server, victim, operator) {
  const block = async ({ email }) => {
    const { data } = await operator.rest('GET', `operator/users?search=${email}`)
    await operator.rest('POST', `operator/users/${data[0].id}/block`, { reason: 'Spam' })
  }
  const neighbour = await addTenant(server, 'Next')
  const [blocked, admin] = [await victim.colleague(), await victim.colleague()]
  await block(blocked)
  const shut = await addTenant(server, 'Shut')
  const memberOfShut = await shut.colleague()
  await block(shut.owner)
  const lacking = new Map()
  for (const name of permissions.filter((name) => !basicPermissions.includes(name))) {
    lacking.set(name, await victim.colleague(permissions.filter((other) => other !== name)))
  }
  return {
    victim,
    neighbour,
    blocked,
    admin,
    memberOfShut,
    lacking,
    bare: await victim.colleague([]),
  }
}

function permissionFor({ name, access }) {
  if (access !== 'company') return access
  if (special[name]?.needs !== undefined) return special[name].needs
  throw new Error(
    `${name} admits every member. Add to \`special\` in ${HINTS}: ` +
      `'${name}': { needs: 'the.permission' }, or { needs: null } if it only filters its answer.`,
  )
}

/** Who must be turned away at the victim's door, and with which status. */
export function refusedFor(call, cast) {
  const { victim, neighbour, blocked, admin, memberOfShut, lacking, bare } = cast
  const { access, despiteBlock } = call
  const at = (who) => ({ ...who, companyId: victim.companyId, slug: victim.slug })
  if (access === 'contact-or-guest') return []
  const nobodies = [
    ['no credential', at({}), 401],
    ['a made-up session', at({ token: 'dhs_made-up' }), 401],
    ['a made-up API key', at({ token: 'dhk_made-up' }), 401],
  ]
  if (isForContacts(access)) {
    return [
      ...nobodies,
      ['another company’s contact', at(neighbour.contact), 401],
      ['the owner', victim.owner, 401],
      ['an API key', victim.key, 401],
    ]
  }
  const isOfCompany = !isForUsers(access) && !isForOperators(access)
  const permission = permissionFor(call)
  return [
    ...nobodies,
    ['an anonymous contact', at({ headers: { 'x-ideabug-anon-id': 'ib_visitor_1' } }), 401],
    ['a contact with a host token', victim.contact, 401],
    access !== 'signed-in' && ['a blocked member', blocked, 403],
    !isForUsers(access) && ['another company’s owner', at(neighbour.owner), 403],
    isForOperators(access) && ['the owner', victim.owner, 403],
    !isOfCompany && ['an API key', victim.key, access === 'gateway' ? 403 : 401],
    isOfCompany && !despiteBlock && ['a blocked owner’s colleague', memberOfShut, 403],
    access === 'owner' && ['a member who is not the owner', admin, 403],
    Array.isArray(permission) && ['a member without permissions', bare, 403],
    lacking.has(permission) && [`a member without ${permission}`, lacking.get(permission), 403],
  ].filter(Boolean)
}

/** With the same id, a second attempt to create a row would only be a repeat of the first. */
const newIdsFor = ({ existing, given }) =>
  Object.fromEntries(
    Object.keys(existing)
      .filter((field) => typeof given[field] === 'string')
      .map((field) => [field, randomUUID()]),
  )

/** What the neighbour may well be allowed to do, as long as it stays within their own company. */
export function intrusionsFor({ call, theirs, own }, { victim, neighbour }) {
  if (isForOperators(call.access)) return []
  const foreign = Object.entries(theirs.existing)
  // An id that narrows a list would hide the other company's rows in it.
  const filters = call.fields.filter(({ isId, isRequired }) => isId && !isRequired)
  const unfiltered = Object.fromEntries(filters.map(({ name }) => [name, undefined]))
  const attempts = [
    ...foreign.map(([field, id]) => [
      `a neighbour with a foreign ${field}`,
      own.by,
      { [field]: id },
    ]),
    foreign.length > 1 && ['a neighbour with only foreign ids', own.by, theirs.existing],
    !special[call.name]?.last && ['a neighbour at home', own.by, unfiltered],
    ['a neighbour’s key', { ...neighbour.key, companyId: victim.companyId }, theirs.existing],
  ].filter(Boolean)
  return attempts.map(([name, who, swapped]) => [
    name,
    who,
    { ...own.input, ...newIdsFor(own), ...swapped },
  ])
}
