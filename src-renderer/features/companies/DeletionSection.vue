<script setup lang="ts">
import { ref } from 'vue'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSetting from '../../ui/UiSetting.vue'
import DeleteCompanyDialog from './DeleteCompanyDialog.vue'
import { useDesk } from './desk'

const t = useText()
const desk = useDesk()
const isAsking = ref(false)
</script>

<template>
  <UiSection :title="t('companies.delete.section')">
    <UiSetting
      :title="t('companies.delete.setting')"
      :hint="t(desk.isOnline ? 'companies.delete.hint' : 'sync.server.needed')"
    >
      <UiButton class="text-danger" :disabled="!desk.isOnline" @click="isAsking = true">{{
        t('companies.delete.button')
      }}</UiButton>
    </UiSetting>
  </UiSection>
  <DeleteCompanyDialog v-if="isAsking" @close="isAsking = false" />
</template>
