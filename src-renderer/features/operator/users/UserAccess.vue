<script setup lang="ts">
import { Ban, LockOpen, Trash2, Undo2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import type { UserDetail } from '#shared/operator/endpoints'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import UiButton from '../../../ui/UiButton.vue'
import { useDesk } from '../../companies/desk'
import BlockDialog from './BlockDialog.vue'
import { useUserActions } from './use-user-actions'

const { user } = defineProps<{ user: UserDetail }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const { unblock, remove, restore } = useUserActions()
const isBlocking = ref(false)
const owned = computed(() => user.companies.filter((company) => company.is_owner))
const since = (at: string) => ({ time: formats.value.moment(Date.parse(at)) })
</script>

<template>
  <section class="flex flex-col gap-2">
    <h3 class="text-xs font-semibold">{{ t('operator.users.access') }}</h3>
    <p v-if="user.is_operator" class="text-muted">{{ t('problems.operator-protected') }}</p>
    <template v-else>
      <div v-if="user.blocked_at" class="rounded-sm bg-danger-tint px-3 py-2">
        <p class="font-medium text-danger">
          {{ t('operator.users.blockedSince', since(user.blocked_at)) }}
        </p>
        <p dir="auto" class="wrap-anywhere whitespace-pre-wrap">{{ user.block_reason }}</p>
      </div>
      <p
        v-if="user.deleted_at"
        class="rounded-sm bg-warning-tint px-3 py-2 font-medium text-warning"
      >
        {{ t('operator.users.deletedSince', since(user.deleted_at)) }}
      </p>
      <div class="flex flex-wrap gap-2">
        <UiButton
          :icon="user.blocked_at ? LockOpen : Ban"
          :disabled="!desk.isOnline"
          @click="user.blocked_at ? unblock(user) : (isBlocking = true)"
        >
          {{ t(user.blocked_at ? 'operator.users.unblock' : 'operator.users.block.open') }}
        </UiButton>
        <UiButton
          :icon="user.deleted_at ? Undo2 : Trash2"
          :disabled="!desk.isOnline || (!user.deleted_at && owned.length > 0)"
          @click="user.deleted_at ? restore(user) : remove(user)"
        >
          {{ t(user.deleted_at ? 'operator.users.restore' : 'app.delete') }}
        </UiButton>
      </div>
      <p class="text-xs text-muted">
        {{ t(owned.length > 0 ? 'operator.users.ownerHint' : 'operator.users.deleteHint') }}
      </p>
    </template>
    <BlockDialog v-if="isBlocking" :user :owned @close="isBlocking = false" />
  </section>
</template>
