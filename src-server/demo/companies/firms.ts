import { personas } from '#shared/demo/personas'
import type { User } from '../../accounts/users'
import type { Account } from './add-account'
import { BICYCLE_SHOP, PLANT_NURSERY, PRINT_SHOP, type Request } from './requests'

export type Person = Pick<User, 'name' | 'email'> & Partial<Pick<User, 'phone' | 'blockReason'>>

export interface Firm {
  readonly name: string
  readonly country: string
  readonly timeZone: string
  /** Days since it was created, and since its owner was last seen. */
  readonly age: number
  readonly idle: number
  readonly owner: Person
  readonly staff: readonly string[]
  readonly account: Account
  readonly requests?: readonly Request[]
}

export const PLANS = ['Starter', 'Team', 'Business']

const starter = { plan: 'Starter', period: 'month', method: 'card' } as const
const team = { plan: 'Team', period: 'quarter', method: 'bank_transfer' } as const
const business = { plan: 'Business', period: 'year', method: 'bank_transfer' } as const

export const TALLYLOFT_ACCOUNT: Account = {
  daysLeft: 310,
  paid: [
    { ...team, amount: 23_700, currency: 'EUR', times: 4 },
    { ...business, amount: 161_100, currency: 'EUR', discount: 17_900, discountReason: 'YEARLY10' },
  ],
}

/** The demo's owner is an agent here. */
export const SECOND_DESK: Firm = {
  name: 'Larkspur Cycles',
  country: 'GB',
  timeZone: 'Europe/London',
  age: 410,
  idle: 0.02,
  owner: { name: 'Owen Pryce', email: 'owen@larkspur.example', phone: '+44 20 7946 0321' },
  staff: ['Hana Whitlock', 'Dev Anand'],
  requests: BICYCLE_SHOP,
  account: { daysLeft: 54, paid: [{ ...team, amount: 23_700, currency: 'EUR', times: 5 }] },
}

/** All invented. Between them they have every status and every block. */
export const FIRMS: readonly Firm[] = [
  SECOND_DESK,
  {
    name: 'Fernhollow',
    country: 'PT',
    timeZone: 'Europe/Lisbon',
    age: 192,
    idle: 0.2,
    owner: { ...personas.expiringOwner, phone: '+351 21 000 0142' },
    staff: ['Rui Salgado'],
    requests: PLANT_NURSERY,
    account: {
      daysLeft: 5,
      paid: [{ ...starter, amount: 2900, currency: 'EUR', times: 6 }],
      latest: { status: 'pending', method: 'bank_transfer' },
    },
  },
  {
    name: 'Quillmark',
    country: 'NO',
    timeZone: 'Europe/Oslo',
    age: 145,
    idle: 3,
    owner: personas.expiredOwner,
    staff: ['Sigrid Moen', 'Anders Vik', 'Liv Haugen'],
    requests: PRINT_SHOP,
    account: {
      daysLeft: -9,
      paid: [{ ...starter, amount: 2900, currency: 'EUR', times: 4 }],
      latest: {
        status: 'failed',
        gatewayResponse: '{"outcome":"declined","reason":"expired_card"}',
      },
    },
  },
  {
    name: 'Brightcask',
    country: 'US',
    timeZone: 'America/Chicago',
    age: 88,
    idle: 2,
    owner: {
      ...personas.blockedUser,
      phone: '+1 312 555 0147',
      blockReason: 'Broadcasts were sent to addresses from a purchased list.',
    },
    staff: ['Dana Whitfield'],
    account: { daysLeft: 17, paid: [{ ...starter, amount: 3200, currency: 'USD', times: 3 }] },
  },
  {
    name: 'Harbor & Pine',
    country: 'CA',
    timeZone: 'America/Toronto',
    age: 560,
    idle: 0.1,
    owner: { name: 'Maya Tremblay', email: 'maya@harborpine.example', phone: '+1 416 555 0183' },
    staff: ['Luc Gagnon', 'Erin Walsh', 'Noor Siddiqui', 'Ben Kowalczyk'],
    account: {
      daysLeft: 184,
      paid: [
        { ...team, amount: 23_700, currency: 'EUR', times: 4 },
        { ...business, amount: 195_000, currency: 'USD' },
      ],
    },
  },
  {
    name: 'Żuraw Studio',
    country: 'PL',
    timeZone: 'Europe/Warsaw',
    age: 2,
    idle: 0.05,
    owner: { name: 'Zofia Krawiec', email: 'zofia@zuraw.example' },
    staff: ['Marek Sowa'],
    account: { daysLeft: 12, paid: [] },
  },
  {
    name: 'Mossgate Games',
    country: 'DE',
    timeZone: 'Europe/Berlin',
    age: 40,
    idle: 24,
    owner: { name: 'Felix Brandt', email: 'felix@mossgate.example' },
    staff: [],
    account: { daysLeft: -26, paid: [] },
  },
  {
    name: 'Kitewell',
    country: 'US',
    timeZone: 'America/Denver',
    age: 63,
    idle: 61,
    owner: { name: 'Joy Alvarez', email: 'joy@kitewell.example' },
    staff: [],
    account: { daysLeft: null, paid: [] },
  },
]
