<script setup lang="ts">
import type { RestTerms } from '#shared/billing/terms'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiSetting from '../../ui/UiSetting.vue'
import UiSwitch from '../../ui/UiSwitch.vue'
import { useTermsForm } from './use-terms-form'

const { terms } = defineProps<{ terms: RestTerms }>()
const t = useText()
const toasts = useToasts()
const { fields, save } = useTermsForm(() => terms)

const dayFields = [
  ['trial_days', 'trialDays'],
  ['expiring_days', 'expiringDays'],
  ['warning_days', 'warningDays'],
  ['reminder_days', 'reminderDays'],
] as const

async function submit(): Promise<void> {
  await save()
  toasts.show({ text: t('billing.terms.saved') })
}
</script>

<template>
  <UiForm :action="submit" :submit-label="t('app.save')">
    <UiSetting :title="t('billing.terms.enabled')" :hint="t('billing.terms.enabledHint')">
      <UiSwitch v-model="fields.enabled" :label="t('billing.terms.enabled')" />
    </UiSetting>
    <template v-if="fields.enabled">
      <div class="grid gap-3.5 sm:grid-cols-2">
        <UiField
          v-for="[name, key] in dayFields"
          :key
          v-model="fields[name]"
          :name
          :label="t(`billing.terms.${key}`)"
          :hint="t(`billing.terms.${key}Hint`)"
        />
      </div>
      <UiField
        v-model="fields.plans"
        name="plans"
        multiline
        :label="t('billing.terms.plans')"
        :hint="t('billing.terms.plansHint')"
      />
      <UiField
        v-model="fields.instructions"
        name="instructions"
        multiline
        :label="t('billing.terms.instructions')"
        :hint="t('billing.terms.instructionsHint')"
      />
    </template>
  </UiForm>
</template>
