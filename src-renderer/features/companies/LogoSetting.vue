<script setup lang="ts">
import { useFileDialog } from '@vueuse/core'
import { useCore } from '../../bridge/core'
import { useText } from '../../i18n/text'
import { useToasts } from '../../ui/toasts'
import UiButton from '../../ui/UiButton.vue'
import UiSetting from '../../ui/UiSetting.vue'
import CompanyMark from './CompanyMark.vue'
import { useDesk } from './desk'
import { scaleLogo } from './scale-logo'

const t = useText()
const core = useCore()
const desk = useDesk()
const toasts = useToasts()
const picker = useFileDialog({
  accept: 'image/png,image/jpeg,image/webp',
  multiple: false,
  reset: true,
})

async function upload(file: File): Promise<void> {
  const dataUrl = await scaleLogo(file)
  if (dataUrl) await toasts.attempt(core.call('company.setLogo', { data_url: dataUrl }))
  else toasts.show({ text: t('companies.logo.unreadable') })
}

picker.onChange((files) => {
  if (files?.[0]) void upload(files[0])
})
</script>

<template>
  <UiSetting
    :title="t('companies.logo.title')"
    :hint="t(desk.isOnline ? 'companies.logo.hint' : 'sync.server.needed')"
  >
    <div class="flex items-center gap-2">
      <CompanyMark :name="desk.companyName" :logo="desk.logo" />
      <UiButton
        v-if="desk.logo"
        tone="quiet"
        :disabled="!desk.isOnline"
        @click="toasts.attempt(core.call('company.removeLogo', {}))"
        >{{ t('companies.logo.remove') }}</UiButton
      >
      <UiButton :disabled="!desk.isOnline" @click="picker.open()">{{
        t('companies.logo.choose')
      }}</UiButton>
    </div>
  </UiSetting>
</template>
