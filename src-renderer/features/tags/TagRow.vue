<script setup lang="ts">
import { Trash2 } from '@lucide/vue'
import { ref, watch } from 'vue'
import { classificationOf, tagColors, type Tag } from '#shared/tags/tag'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiConfirm from '../../ui/UiConfirm.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import UiMenu from '../../ui/UiMenu.vue'
import UiMenuItem from '../../ui/UiMenuItem.vue'
import UiSwitch from '../../ui/UiSwitch.vue'

const { tag } = defineProps<{ tag: Tag }>()

const t = useText()
const core = useCore()
const toasts = useToasts()
const isDeleting = ref(false)
const isNameRefused = ref(false)
const name = ref(tag.name)
watch(
  () => tag.name,
  (saved) => (name.value = saved),
)

function update(changes: Partial<Pick<Tag, 'name' | 'color' | 'visible'>>): Promise<boolean> {
  return toasts.attempt(core.mutate('tag.update', { tagId: tag.id, ...changes }))
}

async function rename(): Promise<void> {
  isNameRefused.value = !(await update({ name: name.value }))
}
</script>

<template>
  <div class="flex items-center gap-2 py-1.5!">
    <UiMenu>
      <template #trigger>
        <button
          type="button"
          :aria-label="t('tags.colorOf', { name: tag.name })"
          class="grid size-7 shrink-0 place-items-center rounded-sm enabled:hover:bg-hover"
        >
          <span :data-hue="tag.color" class="size-3.5 rounded-full bg-(--hue-solid)" />
        </button>
      </template>
      <UiMenuItem
        v-for="color in tagColors"
        :key="color"
        :label="t(`tags.color.${color}`)"
        :checked="color === tag.color"
        @select="update({ color })"
      >
        <span :data-hue="color" class="size-3.5 rounded-full bg-(--hue-solid)" />
      </UiMenuItem>
    </UiMenu>
    <input
      v-model="name"
      class="control not-hover:not-aria-invalid:border-transparent"
      :aria-label="t('tags.nameOf', { name: tag.name })"
      :aria-invalid="isNameRefused"
      @change="rename"
    />
    <span class="text-xs text-muted" aria-hidden="true">{{ t('tags.visible') }}</span>
    <UiSwitch
      :model-value="tag.visible"
      :label="t('tags.visibleOf', { name: tag.name })"
      @update:model-value="update({ visible: $event })"
    />
    <UiIconButton
      :icon="Trash2"
      :label="
        classificationOf(tag) ? t('problems.tag-built-in') : t('tags.delete', { name: tag.name })
      "
      :disabled="classificationOf(tag) !== undefined"
      @click="isDeleting = true"
    />
    <UiConfirm
      v-if="isDeleting"
      :title="t('tags.deleteTitle', { name: tag.name })"
      :warning="t('tags.deleteWarning')"
      :action="() => core.mutate('tag.delete', { tagId: tag.id })"
      @close="isDeleting = false"
    />
  </div>
</template>
