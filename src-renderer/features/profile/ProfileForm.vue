<script setup lang="ts">
import { computed, reactive, watch } from 'vue'
import { useCore } from '../../bridge/core'
import { COUNTRIES, namedOptions } from '../../i18n/codes'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import UiField from '../../ui/UiField.vue'
import UiForm from '../../ui/UiForm.vue'
import UiSelect from '../../ui/UiSelect.vue'
import { useDesk } from '../companies/desk'

const t = useText()
const core = useCore()
const desk = useDesk()
const formats = useFormats()
const toasts = useToasts()

const typed = reactive({ name: '', phone: '', country: '' })
// Field by field, so that a change made on another device spares what is being typed here.
for (const field of ['name', 'phone', 'country'] as const) {
  watch(
    () => desk.account.user[field],
    (saved) => (typed[field] = saved ?? ''),
    { immediate: true },
  )
}

const countries = computed(() => [
  { value: '', label: t('profile.details.noCountry') },
  ...namedOptions(COUNTRIES, formats.value.country, [typed.country]),
])

async function save(): Promise<void> {
  const { name, phone, country } = typed
  await core.call('profile.update', { name, phone: phone.trim() || null, country: country || null })
  toasts.show({ text: t('profile.details.saved') })
}
</script>

<template>
  <fieldset :disabled="!desk.isOnline" class="min-w-0">
    <UiForm :action="save" :submit-label="t('profile.details.save')">
      <UiField
        v-model="typed.name"
        name="name"
        :label="t('accounts.ownerName')"
        autocomplete="name"
      />
      <div class="grid gap-3.5 sm:grid-cols-2">
        <UiField
          v-model="typed.phone"
          name="phone"
          :label="t('profile.details.phone')"
          type="tel"
          autocomplete="tel"
        />
        <UiSelect
          v-model="typed.country"
          :label="t('profile.details.country')"
          :options="countries"
          layout="stacked"
        />
      </div>
    </UiForm>
  </fieldset>
</template>
