<script setup lang="ts">
import { computed } from 'vue'
import type { Permission } from '#shared/companies/permissions'
import { useDesk } from '../features/companies/desk'
import { useText } from '../i18n/text'
import { captionsOf, shortcuts, type Shortcut } from '../ui/shortcuts'
import UiDialog from '../ui/UiDialog.vue'
import UiKey from '../ui/UiKey.vue'

const isOpen = defineModel<boolean>('open', { required: true })
const t = useText()
const desk = useDesk()

const mayAny = (...permissions: Permission[]) => permissions.some(desk.can)

/** A shortcut that is not named here is for everyone. */
function usable(): Partial<Record<Shortcut, boolean>> {
  const replies = desk.can('tickets.reply')
  const edits = desk.can('tickets.edit')
  const plans = desk.can('roadmap.edit') && !desk.isPlatform
  const lists = mayAny('tickets.view', 'contacts.view')
  const writes = mayAny('tickets.reply', 'broadcasts.compose', 'broadcasts.send')
  return {
    search: desk.can('tickets.view'),
    next: lists,
    previous: lists,
    filter: lists,
    reply: replies,
    note: replies,
    resolve: replies,
    sendAndResolve: replies,
    send: mayAny('tickets.reply', 'broadcasts.send'),
    bold: writes,
    italic: writes,
    assign: edits,
    assignToMe: edits,
    create: mayAny('tickets.create', 'broadcasts.compose'),
    moveLeft: plans,
    moveRight: plans,
    moveTo: plans,
    publish: plans,
  }
}
const shown = computed(() => shortcuts.filter((shortcut) => usable()[shortcut] ?? true))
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
