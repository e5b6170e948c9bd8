<script setup lang="ts">
import { Crown, UserMinus } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { Member } from '#shared/companies/company'
import { broadestRole } from '#shared/team/authority'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiConfirm from '../../ui/UiConfirm.vue'
import { useDesk } from '../companies/desk'
import { useAuthority } from './use-authority'

const { member } = defineProps<{ member: Member }>()
const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const { owns, isOutrankedBy } = useAuthority()
const asking = ref<'remove' | 'handOver'>()

const mayHandOver = computed(() => desk.isOwner && !desk.isPlatform && !owns(member))
const mayRemove = computed(
  () => desk.can('members.remove') && member.id !== desk.me?.id && !owns(member),
)
const handOverWarning = computed(() => {
  const role = broadestRole(desk.roles)?.name
  return role ? t('team.handOver.warning', { role }) : t('team.handOver.warningWithoutRole')
})

async function carryOut(): Promise<void> {
  const { id, name } = member
  const action = asking.value
  if (!action) return
  if (action === 'remove') await core.call('members.remove', { id })
  else await core.call('company.handOver', { member_id: id })
  toasts.show({ text: t(`team.${action}.done`, { name }) })
}
</script>

<template>
  <div v-if="mayHandOver || mayRemove" class="flex shrink-0 justify-end gap-2 border-t px-4 py-2.5">
    <UiButton
      v-if="mayHandOver"
      :icon="Crown"
      :disabled="!desk.isOnline"
      @click="asking = 'handOver'"
      >{{ t('team.handOver.action') }}</UiButton
    >
    <UiButton
      v-if="mayRemove"
      :icon="UserMinus"
      class="text-danger"
      :disabled="!desk.isOnline || isOutrankedBy(member)"
      @click="asking = 'remove'"
      >{{ t('team.remove.action') }}</UiButton
    >
  </div>
  <UiConfirm
    v-if="asking"
    :title="t(`team.${asking}.title`, { name: member.name })"
    :warning="asking === 'remove' ? t('team.remove.warning') : handOverWarning"
    :submit-label="t(`team.${asking}.action`)"
    :action="carryOut"
    @close="asking = undefined"
  />
</template>
