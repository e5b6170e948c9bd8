<script setup lang="ts">
import { X } from '@lucide/vue'
import { computed } from 'vue'
import type { ReplyActions } from '#shared/tickets/reply-actions'
import { useText } from '../../../i18n/text'
import UiChip from '../../../ui/UiChip.vue'
import { useActionWords } from '../../saved-replies/use-action-words'

const { actions } = defineProps<{ actions: ReplyActions }>()
const emit = defineEmits<{ change: [actions: ReplyActions] }>()

const t = useText()
const describe = useActionWords()
const chips = computed(() => describe(actions))
</script>

<template>
  <p v-if="chips.length > 0" class="flex flex-wrap items-center gap-1 px-3 pt-1.5">
    <span class="mr-1 text-xs text-muted">{{ t('composer.actions.withSending') }}</span>
    <UiChip
      v-for="{ text, without } in chips"
      :key="text"
      as="button"
      tone="accent"
      :icon="X"
      :aria-label="t('composer.actions.remove', { action: text })"
      class="flex-row-reverse"
      @click="emit('change', without)"
      >{{ text }}</UiChip
    >
  </p>
</template>
