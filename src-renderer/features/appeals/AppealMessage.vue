<script setup lang="ts">
import { computed } from 'vue'
import type { EndpointAnswers } from '#shared/api/endpoints'
import { useText } from '../../i18n/text'
import { RichText } from '../../ui/text/rich-text'
import UiAvatar from '../../ui/UiAvatar.vue'
import UiTime from '../../ui/UiTime.vue'
import { useDesk } from '../companies/desk'

const { message } = defineProps<{ message: EndpointAnswers['appeals.read']['messages'][number] }>()
const t = useText()
const desk = useDesk()
const isAnswer = computed(() => message.author === 'agent')
const name = computed(() =>
  isAnswer.value ? (message.author_name ?? t('operator.appeals.operator')) : desk.account.user.name,
)
</script>

<template>
  <article :aria-label="name" class="flex gap-3">
    <UiAvatar :name />
    <div class="min-w-0 grow" :class="{ 'rounded-lg border bg-sunken px-3 py-2.5': isAnswer }">
      <div class="mb-0.5 flex min-h-[22px] items-center gap-2">
        <bdi class="truncate font-semibold">{{ name }}</bdi>
        <UiTime :at="Date.parse(message.created_at)" />
      </div>
      <RichText :text="message.body" :markdown="isAnswer" />
    </div>
  </article>
</template>
