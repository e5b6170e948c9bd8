import { userStates } from '../accounts/block'
import { results } from '../activity/query'
import { groups } from '../activity/recordings/recording'
import { paymentMethods, paymentStatuses } from '../billing/payment'
import { periods } from '../billing/subscription'
import { contactKinds } from '../contacts/bridge'
import { sexes } from '../contacts/contact'
import { logLevels } from '../diagnostics/logs'
import { segmentMatches } from '../notifications/audience'
import { deliveries, notificationTypes } from '../notifications/broadcast'
import { themes } from '../preferences/bridge'
import { exceptions } from '../team/exception'
import { sorts } from '../tickets/queue-order'
import {
  classifications,
  priorities,
  progresses,
  sources,
  statuses,
  visibilities,
} from '../tickets/ticket'
import { fields } from '../transfer/vocabulary'
import { wordingScopes } from '../wording/bridge'
import type { MessageKey, Translate } from './catalog'

interface Labelled<Value> {
  readonly values: readonly Value[]
  /** It must give a key of the catalog, so a value without a label does not compile. */
  readonly keyOf: (value: Value) => MessageKey
}

function labelled<Value extends string>(
  values: readonly Value[],
  keyOf: (value: NoInfer<Value>) => MessageKey,
): Labelled<Value> {
  return { values, keyOf }
}

/** Each list stays with its feature, beside its groups and the schema that is made from it. */
const declared = {
  activityGroup: labelled(groups, (value) => `activity.groups.${value}`),
  activityResult: labelled(results, (value) => `activity.results.${value}`),
  billingPeriod: labelled(periods, (value) => `billing.period.${value}`),
  classification: labelled(classifications, (value) => `tickets.classifications.${value}`),
  contactKind: labelled(contactKinds, (value) => `contacts.kinds.${value}`),
  delivery: labelled(deliveries, (value) => `broadcasts.deliveries.${value}`),
  exception: labelled(exceptions, (value) => `permissions.exception.${value}`),
  importField: labelled(fields, (value) => `transfer.field.${value}`),
  lowestLogLevel: labelled(logLevels, (value) => `diagnostics.logs.from.${value}`),
  notificationType: labelled(notificationTypes, (value) => `broadcasts.types.${value}`),
  paymentMethod: labelled(paymentMethods, (value) => `billing.method.${value}`),
  paymentStatus: labelled(paymentStatuses, (value) => `billing.paymentStatus.${value}`),
  priority: labelled(priorities, (value) => `tickets.priorities.${value}`),
  progress: labelled(progresses, (value) => `tickets.progresses.${value}`),
  segmentMatch: labelled(segmentMatches, (value) => `broadcasts.audience.segmentMatch.${value}`),
  sex: labelled(sexes, (value) => `contacts.sexes.${value}`),
  sort: labelled(sorts, (value) => `tickets.sorts.${value}`),
  source: labelled(sources, (value) => `tickets.sources.${value}`),
  status: labelled(statuses, (value) => `tickets.statuses.${value}`),
  theme: labelled(themes, (value) => `settings.themes.${value}`),
  userState: labelled(userStates, (value) => `operator.users.states.${value}`),
  visibility: labelled(visibilities, (value) => `tickets.visibilities.${value}`),
  wordingScope: labelled(wordingScopes, (value) => `wording.scopes.${value}`),
}

type EnumName = keyof typeof declared
type ValueOf<Name extends EnumName> = (typeof declared)[Name]['values'][number]

const enums: { readonly [Name in EnumName]: Labelled<ValueOf<Name>> } = declared

export function enumLabel<Name extends EnumName>(
  t: Translate,
  name: Name,
  value: ValueOf<Name>,
): string {
  return t(enums[name].keyOf(value))
}

interface Option<Value> {
  readonly value: Value
  readonly label: string
}

/** For a select: all the values in their order, or those of one group. */
export function enumOptions<Name extends EnumName>(
  t: Translate,
  name: Name,
): Option<ValueOf<Name>>[]
export function enumOptions<Name extends EnumName, Value extends ValueOf<Name>>(
  t: Translate,
  name: Name,
  group: readonly Value[],
): Option<Value>[]
export function enumOptions(t: Translate, name: EnumName, group = enums[name].values) {
  return group.map((value) => ({ value, label: enumLabel(t, name, value) }))
}
