import { z } from 'zod'
import { takes } from '../bridge/call'

export const IDLE_MINUTES = [1, 5, 15, 30, 60] as const

export interface LockState {
  readonly isLocked: boolean
  /** Null while there is no PIN. */
  readonly idleMinutes: number | null
}

const nothing = z.null()
const typedPin = z.string().min(1, 'required').max(100)
const newPin = z.string().regex(/^\d{4,12}$/, 'invalid-pin')

export const lockQueries = {
  'lock.state': takes(nothing).gives<LockState>(),
}

export const lockCommands = {
  /** A PIN that exists is replaced only by someone who knows it. */
  'lock.setPin': takes(z.object({ pin: newPin, currentPin: typedPin.optional() })).gives(),
  'lock.removePin': takes(z.object({ currentPin: typedPin })).gives(),
  'lock.setIdleTime': takes(z.object({ minutes: z.literal(IDLE_MINUTES) })).gives(),
  /** Someone is at the keyboard. Other calls do not say so, since sync causes them too. */
  'lock.noteActivity': takes(nothing).gives(),
  'lock.now': takes(nothing).gives(),
  'lock.unlock': takes(z.object({ pin: typedPin })).gives(),
}
