<script setup lang="ts">
import { MegaphoneOff } from '@lucide/vue'
import { ref, watch } from 'vue'
import { useRouter } from 'vue-router'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import UiButton from '../../../ui/UiButton.vue'
import UiEmpty from '../../../ui/UiEmpty.vue'
import UiFailure from '../../../ui/UiFailure.vue'
import BroadcastEditor from './BroadcastEditor.vue'

const { id, isNew } = defineProps<{ id: string; isNew: boolean }>()
const t = useText()
const router = useRouter()
const { data: detail, problems } = useQuery('broadcasts.detail', { id })
const canShow = ref(isNew)

// Once shown it stays, so that a colleague's deletion does not take away what is being typed.
watch(detail, async (found) => {
  canShow.value ||= Boolean(found)
  if (found && isNew) await router.replace({ query: {} })
})
</script>

<template>
  <UiFailure v-if="problems.length > 0" :problems />
  <BroadcastEditor
    v-else-if="canShow"
    :id
    :detail="detail ?? null"
    :is-deleted="!isNew && !detail"
  />
  <UiEmpty
    v-else-if="detail === null"
    :icon="MegaphoneOff"
    :title="t('broadcasts.missing')"
    :hint="t('tickets.missingHint')"
  >
    <UiButton @click="router.push({ name: 'broadcasts' })">{{
      t('broadcasts.backToList')
    }}</UiButton>
  </UiEmpty>
</template>
