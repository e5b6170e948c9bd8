<script setup lang="ts">
import { computed } from 'vue'
import { useNavigation } from '../../app/navigation/use-navigation'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiSelect from '../../ui/UiSelect.vue'
import { useDesk } from '../companies/desk'

const t = useText()
const core = useCore()
const desk = useDesk()
const navigation = useNavigation()
const toasts = useToasts()

const options = computed(() => [
  { value: '', label: t('profile.defaultPage.first') },
  ...navigation.open.flatMap((module) =>
    module.pages.map(({ id, title }) => ({
      value: id,
      label: title === module.title ? t(title) : `${t(module.title)} › ${t(title)}`,
    })),
  ),
])

const page = computed({
  get: () => desk.me?.defaultPage ?? '',
  set: (id) => void toasts.attempt(core.mutate('member.setDefaultPage', { page: id || null })),
})
</script>

<template>
  <div>
    <UiSelect v-model="page" :label="t('profile.defaultPage.label')" :options />
    <p class="mt-1 text-xs text-muted">
      {{ t('profile.defaultPage.hint', { company: desk.companyName }) }}
    </p>
  </div>
</template>
