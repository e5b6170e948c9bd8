<script setup lang="ts">
import type { IssuedInvitation } from '#shared/team/invitation-endpoints'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiNotice from '../../ui/UiNotice.vue'
import { useDesk } from '../companies/desk'
import ShownOnce from '../companies/ShownOnce.vue'

defineProps<{ issued: IssuedInvitation }>()
const emit = defineEmits<{ done: [] }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
</script>

<template>
  <ShownOnce
    :secret="issued.url"
    :label="t('invitations.issued.label')"
    :hint="t('invitations.issued.hint', { date: formats.day(Date.parse(issued.expires_at)) })"
    @done="emit('done')"
  >
    <p v-if="issued.email === null">{{ t('invitations.issued.link') }}</p>
    <p v-else class="wrap-anywhere">
      {{
        t(`invitations.issued.${issued.mailed ? 'mailed' : 'notMailed'}`, { email: issued.email })
      }}
    </p>
    <UiNotice v-if="desk.account.server.kind !== 'remote'" tone="warning">{{
      t('invitations.issued.local')
    }}</UiNotice>
  </ShownOnce>
</template>
