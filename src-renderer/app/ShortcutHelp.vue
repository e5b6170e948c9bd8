<script setup lang="ts">
import { computed } from 'vue'
import { useDesk } from '../features/companies/desk'
import { useText } from '../i18n/text'
import { shortcutList, shortcuts } from '../ui/shortcut-list'
import { captionsOf } from '../ui/shortcuts'
import UiDialog from '../ui/UiDialog.vue'
import UiKey from '../ui/UiKey.vue'

const isOpen = defineModel<boolean>('open', { required: true })
const t = useText()
const desk = useDesk()

const shown = computed(() =>
  shortcuts.filter((shortcut) => shortcutList[shortcut].needs?.some(desk.can) ?? true),
)
</script>

<template>
  <UiDialog v-model:open="isOpen" :title="t('app.shortcut.help')">
    <dl class="flex flex-col gap-2">
      <div v-for="shortcut in shown" :key="shortcut" class="flex items-center justify-between">
        <dt>{{ t(`app.shortcut.${shortcut}`) }}</dt>
        <dd class="flex gap-1">
          <UiKey v-for="caption in captionsOf(shortcut)" :key="caption" :caption />
        </dd>
      </div>
    </dl>
  </UiDialog>
</template>
