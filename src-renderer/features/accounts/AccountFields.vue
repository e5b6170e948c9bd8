<script setup lang="ts">
import { useText } from '../../i18n/text'
import UiField from '../../ui/UiField.vue'

defineProps<{ local?: boolean }>()
const emit = defineEmits<{ addressEntered: [] }>()
const url = defineModel<string>('url', { required: true })
const email = defineModel<string>('email', { required: true })
const t = useText()
</script>

<template>
  <UiField
    v-if="!local"
    v-model="url"
    name="url"
    :label="t('accounts.serverAddress')"
    :placeholder="t('accounts.serverExample')"
    inputmode="url"
    @change="emit('addressEntered')"
  />
  <UiField
    v-model="email"
    name="email"
    :label="t('accounts.email')"
    inputmode="email"
    autocomplete="username"
  />
</template>
