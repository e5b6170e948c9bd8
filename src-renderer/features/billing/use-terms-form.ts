import { ref, watch } from 'vue'
import type { RestTerms } from '#shared/billing/terms'
import { problemsOf, Refusal } from '#shared/problems/problem'
import { useCore } from '../../bridge/core'

function asText(terms: RestTerms) {
  return {
    ...terms,
    trial_days: String(terms.trial_days),
    expiring_days: String(terms.expiring_days),
    warning_days: String(terms.warning_days),
    reminder_days: terms.reminder_days.join(', '),
    plans: terms.plans.join('\n'),
  }
}

const numberIn = (text: string) => (text.trim() ? Number(text) : NaN)

function fromText(fields: ReturnType<typeof asText>): RestTerms {
  return {
    ...fields,
    trial_days: numberIn(fields.trial_days),
    expiring_days: numberIn(fields.expiring_days),
    warning_days: numberIn(fields.warning_days),
    reminder_days: fields.reminder_days.match(/[^\s,]+/g)?.map(numberIn) ?? [],
    plans: fields.plans.split('\n').filter((plan) => plan.trim()),
  }
}

/** A list is typed into one field, so a problem with `plans.2` belongs to `plans`. */
function atWholeFields(error: unknown): Refusal {
  return new Refusal(
    problemsOf(error).map((problem) => ({ ...problem, field: problem.field?.split('.')[0] })),
  )
}

export function useTermsForm(stored: () => RestTerms) {
  const core = useCore()
  const fields = ref(asText(stored()))
  // The terms are asked for again and again. Only a real change replaces what is being typed.
  watch(
    () => JSON.stringify(stored()),
    () => (fields.value = asText(stored())),
  )

  async function save(): Promise<void> {
    await core.call('billingTerms.set', fromText(fields.value)).catch((error: unknown) => {
      throw atWholeFields(error)
    })
  }

  return { fields, save }
}
