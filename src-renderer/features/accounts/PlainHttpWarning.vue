<script setup lang="ts">
import { computed } from 'vue'
import type { ServerChoice } from '#shared/accounts/bridge'
import { unencryptedHost } from '#shared/accounts/server-address'
import { useText } from '../../i18n/text'
import UiNotice from '../../ui/UiNotice.vue'

const { server } = defineProps<{ server: ServerChoice }>()
const t = useText()
const host = computed(() => server.kind === 'remote' && unencryptedHost(server.url))
</script>

<template>
  <UiNotice v-if="host" tone="warning">{{ t('desktop.plainHttp', { host }) }}</UiNotice>
</template>
