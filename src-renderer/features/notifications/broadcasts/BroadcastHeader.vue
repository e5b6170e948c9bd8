<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import { titleOf } from '#shared/notifications/broadcast'
import { useText } from '../../../i18n/text'
import { useShortcut } from '../../../ui/shortcuts'
import UiPageHeader from '../../../ui/UiPageHeader.vue'
import { useDesk } from '../../companies/desk'
import BroadcastMenu from './BroadcastMenu.vue'
import { useEditor } from './editor'
import SendButton from './SendButton.vue'
import StateChip from './StateChip.vue'

const t = useText()
const desk = useDesk()
const router = useRouter()
const editor = useEditor()

const saveState = computed(() => {
  if (editor.words.problems.length + editor.stuck.length > 0) return 'refused'
  if (!editor.canWrite) return 'readOnly'
  const isLocal = editor.pending.length + editor.words.unsaved.length > 0
  return isLocal && desk.sync?.connection !== 'online' ? 'local' : 'saved'
})

useShortcut('back', () => router.push({ name: 'broadcasts' }))
</script>

<template>
  <UiPageHeader :title="titleOf(editor.broadcast) || t('broadcasts.untitled')">
    <template #before>
      <RouterLink
        :to="{ name: 'broadcasts' }"
        class="mr-1.5 text-muted after:ml-1.5 after:content-['/'] hover:text-text @max-xl:hidden"
      >
        {{ t('broadcasts.title') }}
      </RouterLink>
    </template>
    <template #after><StateChip :broadcast="editor.broadcast" class="ml-2" /></template>
    <span
      v-if="editor.isStored && (editor.isDraft || !editor.canWrite)"
      role="status"
      class="mx-2 shrink-0 text-xs @max-xl:sr-only"
      :class="saveState === 'refused' ? 'text-danger' : 'text-muted'"
    >
      {{ t(`broadcasts.saveStates.${saveState}`) }}
    </span>
    <BroadcastMenu />
    <SendButton />
  </UiPageHeader>
</template>
