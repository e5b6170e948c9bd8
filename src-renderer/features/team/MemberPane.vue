<script setup lang="ts">
import { X } from '@lucide/vue'
import type { Member } from '#shared/companies/company'
import { useText } from '../../i18n/text'
import UiAvatar from '../../ui/UiAvatar.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import ActivityLink from '../activity/ActivityLink.vue'
import { useDesk } from '../companies/desk'
import MemberActions from './MemberActions.vue'
import MemberRights from './MemberRights.vue'

defineProps<{ member: Member }>()
const emit = defineEmits<{ close: [] }>()
const t = useText()
const desk = useDesk()
</script>

<template>
  <aside :aria-label="t('team.member.title')" class="flex min-w-0 flex-col">
    <div class="flex shrink-0 items-center gap-2.5 border-b py-2 pr-2.5 pl-4">
      <UiAvatar :name="member.name" />
      <div class="min-w-0 grow">
        <h2 class="truncate font-semibold">
          <bdi>{{ member.name }}</bdi>
        </h2>
        <p class="truncate text-xs text-muted">{{ member.email }}</p>
      </div>
      <ActivityLink :actor="member.id" />
      <UiIconButton :icon="X" :label="t('app.close')" @click="emit('close')" />
    </div>
    <div
      tabindex="0"
      class="relative flex min-h-0 grow flex-col gap-4 overflow-y-auto p-4 -outline-offset-2"
    >
      <p v-if="desk.isPlatform" class="text-muted">{{ t('team.member.operatorHint') }}</p>
      <MemberRights v-else :saved="member" />
    </div>
    <MemberActions :member />
  </aside>
</template>
