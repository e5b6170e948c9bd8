<script setup lang="ts">
import { Activity, MessageSquarePlus, X } from '@lucide/vue'
import { computed, ref } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import { useServer } from '../../../bridge/use-server'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiAvatar from '../../../ui/UiAvatar.vue'
import UiButton from '../../../ui/UiButton.vue'
import UiChip from '../../../ui/UiChip.vue'
import UiFacts from '../../../ui/UiFacts.vue'
import UiIconButton from '../../../ui/UiIconButton.vue'
import { YEAR_HOURS } from '../../activity/use-activity-filter'
import ServerNotice from '../../sync/ServerNotice.vue'
import { factsOf } from './facts'
import TicketDialog from './TicketDialog.vue'
import UserAccess from './UserAccess.vue'
import UserState from './UserState.vue'

const { id } = defineProps<{ id: string }>()
const emit = defineEmits<{ close: [] }>()
const t = useText()
const formats = useFormats()
const router = useRouter()
const answer = useServer('users.read', () => ({ id }), ['contact'])
const user = computed(() => answer.data)
const isWriting = ref(false)

const showActivity = () =>
  router.push({ name: 'activity', query: { scope: 'server', actor: id, hours: YEAR_HOURS } })
</script>

<template>
  <aside :aria-label="t('operator.users.user')" class="flex min-w-0 flex-col">
    <div class="pane-header pr-2.5">
      <template v-if="user">
        <UiAvatar :name="user.name" />
        <h2 class="truncate text-body font-semibold">
          <bdi>{{ user.name }}</bdi>
        </h2>
        <UserState :user />
      </template>
      <UiIconButton
        :icon="X"
        :label="t('app.close')"
        shortcut="back"
        class="ml-auto"
        @click="emit('close')"
      />
    </div>
    <div class="divide-y overflow-y-auto *:px-4 *:py-3">
      <div v-if="answer.outage || answer.problems.length > 0"><ServerNotice :of="answer" /></div>
      <template v-if="user">
        <div class="flex flex-wrap gap-2">
          <UiButton v-if="!user.is_operator" :icon="MessageSquarePlus" @click="isWriting = true">
            {{ t('operator.users.ticket.open') }}
          </UiButton>
          <UiButton :icon="Activity" @click="showActivity">
            {{ t('operator.users.activity') }}
          </UiButton>
        </div>
        <UiFacts :title="t('operator.users.account')" :facts="factsOf(t, formats, user)" />
        <section>
          <h3 class="mb-2 text-xs font-semibold">{{ t('operator.users.companies') }}</h3>
          <ul v-if="user.companies.length > 0" class="-mx-2">
            <li v-for="company in user.companies" :key="company.id">
              <RouterLink
                :to="{ name: 'companies', params: { id: company.id } }"
                class="flex h-8 items-center gap-2 rounded-sm px-2 hover:bg-hover"
              >
                <bdi class="truncate">{{ company.name }}</bdi>
                <UiChip v-if="company.is_owner">{{ t('operator.users.owner') }}</UiChip>
              </RouterLink>
            </li>
          </ul>
          <p v-else class="text-muted">{{ t('operator.users.noCompanies') }}</p>
        </section>
        <UserAccess :user />
      </template>
    </div>
    <TicketDialog v-if="user && isWriting" :user @close="isWriting = false" />
  </aside>
</template>
