<script setup lang="ts">
import { Pencil, Plus, Trash2 } from '@lucide/vue'
import { computed, ref, shallowRef } from 'vue'
import { textsFor, type SavedReply } from '#shared/saved-replies/saved-reply'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'
import { useProblemText, useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useToasts } from '../../ui/toasts'
import UiAction from '../../ui/UiAction.vue'
import UiChip from '../../ui/UiChip.vue'
import UiColumn from '../../ui/UiColumn.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import UiSearchField from '../../ui/UiSearchField.vue'
import UiSection from '../../ui/UiSection.vue'
import { useDesk } from '../companies/desk'
import { findReplies } from './find-replies'
import SavedReplyForm from './SavedReplyForm.vue'
import { useActionWords } from './use-action-words'
import { createReply } from './use-reply-form'

const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const formats = useFormats()
const describe = useProblemText()
const describeActions = useActionWords()
const { data: replies, problems } = useQuery('savedReplies.list', null)
const search = ref('')
const found = computed(() => findReplies(replies.value ?? [], search.value.trim()))
const editing = shallowRef<{ id?: string }>()
const edited = computed(() => replies.value?.find(({ id }) => id === editing.value?.id))

async function remove(reply: SavedReply): Promise<void> {
  if (!(await toasts.attempt(core.mutate('savedReply.delete', { savedReplyId: reply.id })))) return
  const text = t('composer.replies.deleted', { name: reply.name })
  toasts.show({ text, undo: () => createReply(core, reply) })
}
</script>

<template>
  <UiColumn>
    <UiSection :title="t('composer.replies.title')" :hint="t('composer.replies.hint')">
      <div class="flex items-center gap-2">
        <UiSearchField v-model="search" :label="t('composer.replies.search')" class="grow" />
        <UiAction :icon="Plus" :label="t('composer.replies.new')" @click="editing = {}" />
      </div>
      <div v-for="reply in found" :key="reply.id" class="flex items-center gap-1">
        <div class="mr-2 min-w-0 grow">
          <p class="flex flex-wrap items-center gap-1">
            <bdi class="mr-1 truncate font-medium">{{ reply.name }}</bdi>
            <UiChip v-for="{ text } in describeActions(reply.actions)" :key="text" tone="accent">{{
              text
            }}</UiChip>
          </p>
          <p dir="auto" class="truncate text-muted">
            {{ textsFor(reply, null, desk.defaultLocale)[0]?.body }}
          </p>
          <p class="text-xs text-muted">
            {{ reply.texts.map(({ locale }) => formats.language(locale)).join(', ') }}
          </p>
        </div>
        <UiIconButton
          :icon="Pencil"
          :label="t('composer.replies.edit', { name: reply.name })"
          @click="editing = { id: reply.id }"
        />
        <UiIconButton
          :icon="Trash2"
          :label="t('composer.replies.delete', { name: reply.name })"
          @click="remove(reply)"
        />
      </div>
      <p v-if="problems.length > 0" role="alert" class="text-danger">{{ describe(problems) }}</p>
      <p v-else-if="replies && found.length === 0" class="text-muted">
        {{ t(replies.length > 0 ? 'app.picker.nothing' : 'composer.replies.none') }}
      </p>
    </UiSection>
    <UiDialog
      v-if="editing"
      open
      wide
      :title="
        edited ? t('composer.replies.edit', { name: edited.name }) : t('composer.replies.new')
      "
      @update:open="editing = undefined"
    >
      <SavedReplyForm :reply="edited" @close="editing = undefined" />
    </UiDialog>
  </UiColumn>
</template>
