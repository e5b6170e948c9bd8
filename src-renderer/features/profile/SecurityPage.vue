<script setup lang="ts">
import { useServer } from '../../bridge/use-server'
import UiColumn from '../../ui/UiColumn.vue'
import PinSettings from '../lock/PinSettings.vue'
import ServerNotice from '../sync/ServerNotice.vue'
import DeviceList from './DeviceList.vue'
import PasswordSetting from './PasswordSetting.vue'

const list = useServer('devices.list', {})
</script>

<template>
  <UiColumn>
    <PinSettings />
    <ServerNotice :of="list" />
    <PasswordSetting />
    <DeviceList v-if="list.data" :devices="list.data.devices" />
  </UiColumn>
</template>
