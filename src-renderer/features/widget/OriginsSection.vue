<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { computed } from 'vue'
import { z } from 'zod'
import { originsField } from '#shared/customers/origins'
import { validate } from '#shared/problems/validate'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiAddField from '../../ui/UiAddField.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import UiSection from '../../ui/UiSection.vue'
import { useWidgetOptions } from './use-widget-options'

const { ofServer = ['*'] } = defineProps<{ ofServer?: readonly string[] }>()
const t = useText()
const toasts = useToasts()
const { company, save } = useWidgetOptions()
const origins = computed(() => company.value?.allowedOrigins ?? [])
const typedOrigins = z.object({
  allowedOrigins: z.string().trim().min(1, 'required').pipe(originsField),
})
const saveList = (list: readonly string[]) => save({ allowedOrigins: [...new Set(list)].join() })

async function add(text: string): Promise<void> {
  const { allowedOrigins } = validate(typedOrigins, { allowedOrigins: text })
  await saveList([...origins.value, ...allowedOrigins])
}

async function remove(origin: string): Promise<void> {
  if (!(await toasts.attempt(saveList(origins.value.filter((other) => other !== origin))))) return
  toasts.show({ text: t('embedding.origins.removed', { origin }), undo: () => add(origin) })
}
</script>

<template>
  <UiSection :title="t('embedding.origins.title')" :hint="t('embedding.origins.hint')">
    <div v-for="origin in origins" :key="origin" class="flex items-center gap-2 py-1.5!">
      <span class="grow wrap-anywhere">{{ origin }}</span>
      <UiIconButton
        :icon="Trash2"
        :label="t('embedding.origins.remove', { origin })"
        @click="remove(origin)"
      />
    </div>
    <p v-if="origins.length === 0" class="text-muted">
      {{
        ofServer.includes('*')
          ? t('embedding.origins.any')
          : t('embedding.origins.server', { origins: ofServer.join(', ') })
      }}
    </p>
    <UiAddField :label="t('embedding.origins.add')" :action="add" />
  </UiSection>
</template>
