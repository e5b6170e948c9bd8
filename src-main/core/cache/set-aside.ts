import { existsSync, renameSync, statSync, utimesSync } from 'node:fs'
import { DAY } from '#shared/time/clock'
import { isDamage, removeDatabase, type Database } from '../storage/database'

/** Long enough for someone to look into the cause. It holds customers' data, so no longer. */
const KEPT_FOR = 7 * DAY

const asideOf = (file: string) => file.replace(/\.db$/, '.damaged.db')

/** It reads the whole file, so it is for when a statement has already met damage somewhere. */
export function isSound(db: Database): boolean {
  try {
    return db.pragma('integrity_check(1)', { simple: true }) === 'ok'
  } catch (error) {
    if (isDamage(error)) return false
    throw error
  }
}

export function removeSetAside(file: string): void {
  removeDatabase(asideOf(file))
}

/** Moves a closed cache out of the way, in place of any earlier one. */
export function setAside(file: string, now: number): void {
  const aside = asideOf(file)
  removeDatabase(aside)
  utimesSync(file, new Date(now), new Date(now))
  for (const suffix of ['', '-wal']) {
    if (existsSync(file + suffix)) renameSync(file + suffix, aside + suffix)
  }
  removeDatabase(file)
}

export function expireSetAside(file: string, now: number): void {
  const since = statSync(asideOf(file), { throwIfNoEntry: false })?.mtimeMs
  // A clock that was set back must not keep it for longer.
  if (since !== undefined && Math.abs(now - since) >= KEPT_FOR) removeSetAside(file)
}
