<script setup lang="ts">
import { computed } from 'vue'
import type { Preview } from '#shared/transfer/api'
import { useText } from '../../i18n/text'
import UiSelect from '../../ui/UiSelect.vue'
import UiSetting from '../../ui/UiSetting.vue'

const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'iso-8859-2',
  'macintosh',
  'cp850',
  'shift_jis',
  'gb18030',
  'big5',
  'euc-kr',
] as const

const { preview } = defineProps<{ preview: Preview | undefined }>()
const chosen = defineModel<string | undefined>({ required: true })
const t = useText()

const hint = computed(() => {
  if (chosen.value || !preview) return t('importing.encoding.check')
  const encoding = preview.encoding.toUpperCase()
  return t(`importing.encoding.${preview.encoding_is_guess ? 'guessed' : 'detected'}`, { encoding })
})
const options = computed(() => [
  { value: undefined, label: t('importing.encoding.automatic') },
  ...ENCODINGS.map((value) => ({ value, label: t(`importing.encodings.${value}`) })),
])
</script>

<template>
  <UiSetting :title="t('importing.encoding.title')" :hint>
    <UiSelect
      v-model="chosen"
      :label="t('importing.encoding.title')"
      :options
      layout="filling"
      class="w-56 shrink-0"
    />
  </UiSetting>
</template>
