import type { Translate } from '#shared/i18n/catalog'
import { enumOptions } from '#shared/i18n/enums'
import {
  activities,
  AGES,
  registrationPeriods,
  type Audience,
} from '#shared/notifications/audience'
import type { BroadcastOptions } from '#shared/notifications/options'
import type { Segment } from '#shared/segments/segment'

interface Option {
  readonly value: string
  readonly label: string
  readonly note?: string
}

/** One control. Its values are texts, and none chosen means no filter. */
interface FilterControl {
  readonly label: string
  readonly multiple: boolean
  readonly options: readonly Option[]
  readonly chosen: (audience: Audience) => readonly string[]
  readonly choose: (values: readonly string[]) => BroadcastOptions
}

export interface Filter {
  readonly id: string
  readonly label: string
  readonly controls: readonly FilterControl[]
}

const alone = (id: string, control: FilterControl): Filter => ({
  id,
  label: control.label,
  controls: [control],
})

export function listFilter(
  t: Translate,
  name: 'countries' | 'languages' | 'sexes',
  options: readonly Option[],
): Filter {
  return alone(name, {
    label: t(`broadcasts.audience.filters.${name}`),
    multiple: true,
    options,
    chosen: (audience) => audience[name],
    choose: (values) => ({ audience: { [name]: values } }),
  })
}

type Single = 'minAge' | 'maxAge' | 'registered' | 'activity' | 'emailVerified' | 'phoneVerified'

function oneOf<Name extends Single>(
  t: Translate,
  name: Name,
  values: readonly NonNullable<Audience[Name]>[],
  labelOf: (value: NonNullable<Audience[Name]>) => string,
): FilterControl {
  return {
    label: t(`broadcasts.audience.filters.${name satisfies Single}`),
    multiple: false,
    options: values.map((value) => ({ value: String(value), label: labelOf(value) })),
    chosen: (audience) => (audience[name] === null ? [] : [String(audience[name])]),
    choose: ([text]) => ({
      audience: { [name]: values.find((value) => String(value) === text) ?? null },
    }),
  }
}

export function attributeFilters(t: Translate): Filter[] {
  const ages = Array.from(
    { length: AGES.oldest - AGES.youngest + 1 },
    (_, index) => AGES.youngest + index,
  )
  const age = (name: 'minAge' | 'maxAge') =>
    oneOf(t, name, ages, (years) => t(`broadcasts.audience.${name}`, { years }))
  return [
    listFilter(t, 'sexes', enumOptions(t, 'sex')),
    {
      id: 'age',
      label: t('broadcasts.audience.filters.age'),
      controls: [age('minAge'), age('maxAge')],
    },
    alone(
      'registered',
      oneOf(t, 'registered', registrationPeriods, (period) =>
        t(`broadcasts.audience.registered.${period}`),
      ),
    ),
    alone(
      'activity',
      oneOf(t, 'activity', activities, (activity) => t(`broadcasts.audience.activity.${activity}`)),
    ),
    ...(['emailVerified', 'phoneVerified'] as const).map((name) =>
      alone(
        name,
        oneOf(t, name, [true, false], (is) =>
          t(`broadcasts.audience.${name}.${is ? 'yes' : 'no'}`),
        ),
      ),
    ),
  ]
}

export function segmentFilter(segment: Segment['identifier'], options: readonly Option[]): Filter {
  return alone(`segment:${segment}`, {
    label: segment,
    multiple: true,
    options,
    chosen: ({ segments }) =>
      segments.filter((link) => link.segment === segment).map(({ value }) => value),
    choose: (values) => ({ segmentValues: { [segment]: [...values] } }),
  })
}
