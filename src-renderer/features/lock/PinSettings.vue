<script setup lang="ts">
import { Lock } from '@lucide/vue'
import { computed, ref } from 'vue'
import { IDLE_MINUTES } from '#shared/lock/bridge'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import UiSetting from '../../ui/UiSetting.vue'
import PinDialog from './PinDialog.vue'

const t = useText()
const core = useCore()
const toasts = useToasts()
const { data: lock } = useQuery('lock.state', null)
const task = ref<'set' | 'change' | 'remove'>()

const idleOptions = computed(() =>
  IDLE_MINUTES.map((count) => ({
    value: String(count),
    label: t('profile.lock.minutes', { count }),
  })),
)
const idleTime = computed({
  get: () => String(lock.value?.idleMinutes),
  set(chosen) {
    const minutes = IDLE_MINUTES.find((count) => String(count) === chosen)
    if (minutes) void toasts.attempt(core.command('lock.setIdleTime', { minutes }))
  },
})
</script>

<template>
  <UiSection v-if="lock" :title="t('profile.lock.title')" :hint="t('profile.lock.hint')">
    <UiSetting :title="t('profile.lock.pin')" :hint="t('profile.lock.limits')">
      <div class="flex flex-wrap justify-end gap-2 sm:shrink-0">
        <UiButton @click="task = lock.idleMinutes ? 'change' : 'set'">
          {{ t(`profile.lock.task.${lock.idleMinutes ? 'change' : 'set'}`) }}
        </UiButton>
        <UiButton v-if="lock.idleMinutes" @click="task = 'remove'">
          {{ t('profile.lock.task.remove') }}
        </UiButton>
      </div>
    </UiSetting>
    <template v-if="lock.idleMinutes">
      <UiSelect v-model="idleTime" :label="t('profile.lock.idleTime')" :options="idleOptions" />
      <UiSetting :title="t('profile.lock.leaving')" :hint="t('profile.lock.leavingHint')">
        <UiButton :icon="Lock" @click="toasts.attempt(core.command('lock.now', null))">
          {{ t('profile.lock.now') }}
        </UiButton>
      </UiSetting>
    </template>
  </UiSection>
  <PinDialog v-if="task" :task @close="task = undefined" />
</template>
