<script setup lang="ts">
import { computed } from 'vue'
import { useDesk } from '../features/companies/desk'
import { useText } from '../i18n/text'
import { shortcutGroups, shortcutList } from '../ui/shortcut-list'
import { captionsOf } from '../ui/shortcuts'
import UiDialog from '../ui/UiDialog.vue'
import UiKey from '../ui/UiKey.vue'

const isOpen = defineModel<boolean>('open', { required: true })
const t = useText()
const desk = useDesk()

const shown = computed(() =>
  shortcutGroups
    .map(({ name, members }) => ({
      name,
      members: members.filter((shortcut) => shortcutList[shortcut].needs?.some(desk.can) ?? true),
    }))
    .filter(({ members }) => members.length > 0),
)
</script>

<template>
  <UiDialog v-model:open="isOpen" :title="t('app.shortcut.help')" fitted>
    <div
      tabindex="0"
      class="-m-4 w-3xl max-w-[calc(100vw-26px)] overflow-y-auto p-4 -outline-offset-2"
    >
      <div class="-mb-4 gap-10 sm:columns-2">
        <section v-for="{ name, members } in shown" :key="name" class="break-inside-avoid pb-4">
          <h3 class="mb-1.5 text-xs font-medium text-muted">{{ t(`palette.groups.${name}`) }}</h3>
          <dl class="flex flex-col gap-1.5">
            <div
              v-for="shortcut in members"
              :key="shortcut"
              class="flex items-center justify-between gap-3"
            >
              <dt>{{ t(`app.shortcut.${shortcut}`) }}</dt>
              <dd class="flex shrink-0 gap-1">
                <UiKey v-for="caption in captionsOf(shortcut)" :key="caption" :caption />
              </dd>
            </div>
          </dl>
        </section>
      </div>
    </div>
  </UiDialog>
</template>
