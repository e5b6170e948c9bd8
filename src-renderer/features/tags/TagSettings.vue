<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, ref } from 'vue'
import { tagColors, type TagKind } from '#shared/tags/tag'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import TagRow from './TagRow.vue'

const { kind } = defineProps<{ kind: TagKind }>()

const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const tags = computed(() => desk.tagsOfKind(kind))
const name = ref('')

async function add(): Promise<void> {
  const color = tagColors.find((free) => desk.tags.every((tag) => tag.color !== free)) ?? 'gray'
  const args = { tagId: crypto.randomUUID(), kind, name: name.value, color }
  if (await toasts.attempt(core.mutate('tag.create', args))) name.value = ''
}
</script>

<template>
  <UiSection :title="t(`tags.${kind}.title`)" :hint="t(`tags.${kind}.hint`)">
    <TagRow v-for="tag in tags" :key="tag.id" :tag />
    <p v-if="tags.length === 0" class="text-muted">{{ t(`tags.${kind}.empty`) }}</p>
    <form v-if="desk.can('settings.tags')" class="flex items-center gap-2" @submit.prevent="add">
      <input
        v-model="name"
        class="control"
        :placeholder="t(`tags.${kind}.new`)"
        :aria-label="t(`tags.${kind}.new`)"
      />
      <UiButton type="submit" :icon="Plus">{{ t('tags.add') }}</UiButton>
    </form>
    <p v-else class="text-muted">{{ t('tags.notAllowed') }}</p>
  </UiSection>
</template>
