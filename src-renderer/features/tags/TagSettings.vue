<script setup lang="ts">
import { computed } from 'vue'
import { tagColors, type TagKind } from '#shared/tags/tag'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import UiAddField from '../../ui/UiAddField.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import TagRow from './TagRow.vue'

const { kind } = defineProps<{ kind: TagKind }>()

const t = useText()
const core = useCore()
const desk = useDesk()
const tags = computed(() => desk.tagsOfKind(kind))

function add(name: string): Promise<string> {
  const color = tagColors.find((free) => desk.tags.every((tag) => tag.color !== free)) ?? 'gray'
  return core.mutate('tag.create', { tagId: crypto.randomUUID(), kind, name, color })
}
</script>

<template>
  <UiSection :title="t(`tags.${kind}.title`)" :hint="t(`tags.${kind}.hint`)">
    <TagRow v-for="tag in tags" :key="tag.id" :tag />
    <p v-if="tags.length === 0" class="text-muted">{{ t(`tags.${kind}.empty`) }}</p>
    <UiAddField :label="t(`tags.${kind}.new`)" :action="add" />
  </UiSection>
</template>
