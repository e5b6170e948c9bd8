import type { CommandName, QueryName } from '#shared/bridge/contract'
import type { lockCommands, lockQueries } from '#shared/lock/bridge'
import { refusal } from '#shared/problems/problem'
import type { CommandHandlers, Context, QueryHandlers } from '../handlers'

/** What the lock screen needs. Every other call is refused, and so is any that is added later. */
const OPEN_WHILE_LOCKED: readonly (QueryName | CommandName)[] = [
  'account.state',
  'preferences.get',
  'language.wishes',
  'link.receive',
  'lock.state',
  'lock.noteActivity',
  'lock.now',
  'lock.unlock',
  'account.signOut',
  'sync.now',
]

export function refuseWhileLocked({ lock }: Context, name: QueryName | CommandName): void {
  if (lock.state().isLocked && !OPEN_WHILE_LOCKED.includes(name)) throw refusal('locked')
}

export const lockQueryHandlers: QueryHandlers<typeof lockQueries> = {
  'lock.state': { reads: [], run: ({ lock }) => lock.state() },
}

export const lockCommandHandlers: CommandHandlers<typeof lockCommands> = {
  'lock.setPin': ({ lock }, { pin, currentPin }) => lock.setPin(pin, currentPin),
  'lock.removePin': ({ lock }, { currentPin }) => lock.removePin(currentPin),
  'lock.setIdleTime': ({ lock }, { minutes }) => lock.setIdleTime(minutes),
  'lock.noteActivity': ({ lock }) => lock.noteActivity(),
  'lock.now': ({ lock }) => lock.lock(),
  'lock.unlock': ({ lock }, { pin }) => lock.unlock(pin),
}
