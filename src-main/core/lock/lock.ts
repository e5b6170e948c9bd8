import type { LockState } from '#shared/lock/bridge'
import { refusal } from '#shared/problems/problem'
import { MINUTE, SECOND, type Clock } from '#shared/time/clock'
import type { Session } from '../accounts/session'
import type { Touch } from '../changes'
import type { Profile } from '../profile'
import { hashPin, isRightPin, minutesToWait, type StoredPin } from './pin'

const USUAL_IDLE_MINUTES = 5
/** The clock is read this often, since a timer set for the idle time would stand still in a sleep. */
const WATCH_INTERVAL = 2 * SECOND

interface LockParts {
  readonly session: Session
  readonly profile: Profile
  readonly clock: Clock
  readonly touch: Touch
}

/** The PIN of whoever is signed in. A console that has one starts locked. */
export function createLock({ session, profile, clock, touch }: LockParts) {
  let stored = profile.pin.get()
  let isLocked = stored !== null
  let activeAt = clock()

  function store(next: StoredPin | null): void {
    profile.pin.set(next)
    profile.flush()
    stored = next
  }

  function restartIdleTime(): void {
    activeAt = clock()
    touch('account')
  }

  function setLocked(next: boolean): void {
    isLocked = next
    restartIdleTime()
  }

  function removePin(): void {
    store(null)
    setLocked(false)
  }

  /** Catches up with a sign-out, which takes the PIN with it, and with the time that has passed. */
  function state(): LockState {
    if (stored && stored.userId !== session.account()?.user.id) removePin()
    // A clock that was set back must not keep the console open for longer.
    const idleFor = Math.abs(clock() - activeAt)
    if (stored && !isLocked && idleFor >= stored.idleMinutes * MINUTE) setLocked(true)
    return { isLocked, idleMinutes: stored?.idleMinutes ?? null }
  }

  /** A try counts as wrong until it has proved right, so neither haste nor quitting saves one. */
  async function check(pin: string, field: string): Promise<void> {
    const tried = stored
    if (!tried) return
    const minutes = minutesToWait(tried, clock())
    if (minutes > 0) throw refusal('too-many-attempts', { field, params: { minutes } })
    store({ ...tried, failures: tried.failures + 1, failedAt: clock() })
    const isRight = await isRightPin(pin, tried)
    if (!isRight || stored?.hash !== tried.hash) throw refusal('wrong-pin', { field })
    store({ ...stored, failures: 0 })
  }

  const watch = setInterval(state, WATCH_INTERVAL).unref()

  return {
    state,
    close: () => clearInterval(watch),
    lock: () => setLocked(stored !== null),

    noteActivity(): void {
      if (!state().isLocked) activeAt = clock()
    },

    async unlock(pin: string): Promise<void> {
      await check(pin, 'pin')
      setLocked(false)
    },

    async setPin(pin: string, currentPin = ''): Promise<void> {
      const userId = session.account()?.user.id
      if (userId === undefined) throw refusal('signed-out')
      await check(currentPin, 'currentPin')
      const idleMinutes = stored?.idleMinutes ?? USUAL_IDLE_MINUTES
      store({ userId, ...(await hashPin(pin)), idleMinutes, failures: 0, failedAt: 0 })
      restartIdleTime()
    },

    async removePin(currentPin: string): Promise<void> {
      await check(currentPin, 'currentPin')
      removePin()
    },

    setIdleTime(idleMinutes: number): void {
      if (stored) store({ ...stored, idleMinutes })
      restartIdleTime()
    },
  }
}

export type Lock = ReturnType<typeof createLock>
