<script setup lang="ts">
import { Copy, Ellipsis, EyeOff, Trash2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { useText } from '../../../i18n/text'
import { useToasts } from '../../../ui/toasts'
import UiConfirm from '../../../ui/UiConfirm.vue'
import UiIconButton from '../../../ui/UiIconButton.vue'
import UiMenu from '../../../ui/UiMenu.vue'
import UiMenuItem from '../../../ui/UiMenuItem.vue'
import { useDesk } from '../../companies/desk'
import { useEditor } from './editor'
import { useBroadcastActions } from './use-broadcast-actions'

const t = useText()
const desk = useDesk()
const toasts = useToasts()
const editor = useEditor()
const actions = useBroadcastActions()
const asking = ref<'withdraw' | 'remove'>()
/** Such a send is cancelled, not withdrawn, so that nobody receives it. */
const isSendUnsent = computed(() =>
  editor.pending.some(({ name, canDiscard }) => name === 'broadcast.send' && canDiscard),
)
const canCompose = computed(() => desk.can('broadcasts.compose'))
const canTakeBack = computed(
  () => !editor.isDraft && desk.can('broadcasts.send') && !isSendUnsent.value,
)
</script>

<template>
  <UiMenu v-if="canCompose || canTakeBack">
    <template #trigger>
      <UiIconButton :icon="Ellipsis" :label="t('broadcasts.more')" :disabled="!editor.isStored" />
    </template>
    <UiMenuItem
      v-if="canCompose"
      :icon="Copy"
      :label="t('broadcasts.duplicate')"
      @select="toasts.attempt(actions.duplicate())"
    />
    <UiMenuItem
      v-if="editor.isDraft"
      :icon="Trash2"
      :label="t('app.delete')"
      @select="toasts.attempt(actions.remove())"
    />
    <template v-else-if="canTakeBack">
      <UiMenuItem
        v-if="editor.broadcast.withdrawnAt === null"
        :icon="EyeOff"
        :label="t('broadcasts.withdraw.action')"
        @select="asking = 'withdraw'"
      />
      <UiMenuItem
        :icon="Trash2"
        :label="t('broadcasts.remove.action')"
        @select="asking = 'remove'"
      />
    </template>
  </UiMenu>
  <UiConfirm
    v-if="asking"
    :title="t(`broadcasts.${asking}.question`)"
    :warning="t(`broadcasts.${asking}.warning`)"
    :submit-label="t(`broadcasts.${asking}.action`)"
    :action="actions[asking]"
    @close="asking = undefined"
  />
</template>
