<script setup lang="ts">
import { shallowRef } from 'vue'
import type { Device } from '#shared/profile/endpoints'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiButton from '../../ui/UiButton.vue'
import UiChip from '../../ui/UiChip.vue'
import UiConfirm from '../../ui/UiConfirm.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSetting from '../../ui/UiSetting.vue'
import { useDesk } from '../companies/desk'

defineProps<{ devices: readonly Device[] }>()

const t = useText()
const core = useCore()
const desk = useDesk()
const formats = useFormats()
const leaving = shallowRef<Device>()

const nameOf = ({ name }: Device) => name || t('profile.devices.unnamed')
const factsOf = ({ address, signed_in_at, last_used_at }: Device) =>
  t('profile.devices.facts', {
    address,
    signedIn: formats.value.day(Date.parse(signed_in_at)),
    lastUsed: formats.value.moment(Date.parse(last_used_at)),
  })
const revoke = ({ id }: Device) => core.call('devices.revoke', { id })
</script>

<template>
  <UiSection :title="t('profile.devices.title')" :hint="t('profile.devices.hint')">
    <UiSetting
      v-for="device in devices"
      :key="device.id"
      :title="nameOf(device)"
      :hint="factsOf(device)"
      class="wrap-anywhere"
    >
      <UiChip v-if="device.current" tone="accent">{{ t('profile.devices.current') }}</UiChip>
      <UiButton
        v-else
        :disabled="!desk.isOnline"
        :aria-label="t('profile.devices.revokeNamed', { name: nameOf(device) })"
        @click="leaving = device"
      >
        {{ t('profile.devices.revoke') }}
      </UiButton>
    </UiSetting>
  </UiSection>
  <UiConfirm
    v-if="leaving"
    :title="t('profile.devices.revokeNamed', { name: nameOf(leaving) })"
    :warning="t('profile.devices.warning')"
    :submit-label="t('profile.devices.revoke')"
    :action="async () => leaving && revoke(leaving)"
    @close="leaving = undefined"
  />
</template>
