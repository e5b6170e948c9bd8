import { z } from 'zod'
import { sexes } from '#shared/contacts/contact'
import type { Traits } from './traits-table'

const [text, flag] = [z.string().nullable(), z.boolean().nullable()]
const profileSchema = z
  .tuple([text, text, z.enum(sexes).nullable(), flag, flag, z.boolean()])
  .transform(([country, language, sex, emailVerified, phoneVerified, muted]) => ({
    country,
    language,
    sex,
    emailVerified,
    phoneVerified,
    muted,
  }))

/** The attributes that many contacts share. Each combination of them is tested only once. */
export type Profile = z.output<typeof profileSchema>

/** The profile code of a slot whose contact has gone. */
const VACANT = 0

function allocate(length: number) {
  return {
    key: new Float64Array(length),
    profile: new Uint32Array(length),
    linkSet: new Uint32Array(length),
    // NaN is "not known", which no comparison accepts.
    born: new Float64Array(length),
    registered: new Float64Array(length),
    seen: new Float64Array(length),
  }
}

/** Numbers each different text from 1, and tells of it when it is first met. */
function dictionary(onNew: (text: string, code: number) => void) {
  const codes = new Map<string, number>()
  return {
    /** One more than the highest code. */
    span: () => codes.size + 1,
    codeOf(text: string): number {
      const known = codes.get(text)
      if (known !== undefined) return known
      codes.set(text, codes.size + 1)
      onNew(text, codes.size)
      return codes.size
    },
  }
}

/** The contacts' traits as typed arrays, with one slot for each contact. */
export function createColumns() {
  const slots = new Map<number, number>()
  const profiles = new Map<number, Profile>()
  const setsWithLink = new Map<string, number[]>()
  const profileCodes = dictionary((json, code) =>
    profiles.set(code, profileSchema.parse(JSON.parse(json))),
  )
  const linkSetCodes = dictionary((links, code) => {
    for (const link of links.split('\n').filter(Boolean)) {
      const sets = setsWithLink.get(link) ?? []
      sets.push(code)
      setsWithLink.set(link, sets)
    }
  })
  let arrays = allocate(1024)
  let population = 0

  function grow(): void {
    const old = arrays
    arrays = allocate(2 * old.key.length)
    for (const name of ['key', 'profile', 'linkSet', 'born', 'registered', 'seen'] as const) {
      arrays[name].set(old[name])
    }
  }

  function newSlot(key: number): number {
    const slot = slots.size
    if (slot === arrays.key.length) grow()
    slots.set(key, slot)
    arrays.key[slot] = key
    return slot
  }

  return {
    profiles,
    setsWithLink,
    arrays: () => arrays,
    length: () => slots.size,
    population: () => population,
    slotOf: (key: number) => slots.get(key),
    profileSpan: profileCodes.span,
    linkSetSpan: linkSetCodes.span,
    put([, key, profile, links, born, registered, seen]: Traits): void {
      const slot = slots.get(key) ?? newSlot(key)
      population += Number(profile !== null) - Number(arrays.profile[slot] !== VACANT)
      arrays.profile[slot] = profile === null ? VACANT : profileCodes.codeOf(profile)
      arrays.linkSet[slot] = linkSetCodes.codeOf(links ?? '')
      arrays.born[slot] = born ?? NaN
      arrays.registered[slot] = registered ?? NaN
      arrays.seen[slot] = seen ?? NaN
    },
  }
}

export type Columns = ReturnType<typeof createColumns>
