<script setup lang="ts">
import { BookmarkCheck, BookmarkPlus, Ellipsis, Pencil, Trash2, Undo2 } from '@lucide/vue'
import { computed, ref } from 'vue'
import { isShared, type SavedView } from '#shared/saved-views/saved-view'
import { isSameFilter } from '#shared/tickets/views'
import { useText } from '../../../i18n/text'
import { offerActions } from '../../../ui/actions'
import { useToasts } from '../../../ui/toasts'
import UiChip from '../../../ui/UiChip.vue'
import UiDialog from '../../../ui/UiDialog.vue'
import UiIconButton from '../../../ui/UiIconButton.vue'
import UiMenu from '../../../ui/UiMenu.vue'
import UiMenuItem from '../../../ui/UiMenuItem.vue'
import { useDesk } from '../../companies/desk'
import { useTicketRoute } from '../use-ticket-route'
import SavedViewForm from './SavedViewForm.vue'
import { useViewChanges } from './use-view-changes'

const { view } = defineProps<{ view?: SavedView }>()

const t = useText()
const desk = useDesk()
const { attempt } = useToasts()
const { filter } = useTicketRoute()
const { update, revert, remove } = useViewChanges()
const isNaming = ref(false)
const renamed = ref<SavedView>()

function askForName(of?: SavedView): void {
  renamed.value = of
  isNaming.value = true
}

function actionsOn(saved: SavedView) {
  const mayEdit = !isShared(saved) || desk.can('views.share')
  const isChanged = !isSameFilter(saved.filter, filter.value)
  const all = [
    { name: 'update', icon: BookmarkCheck, run: () => attempt(update(saved)) },
    { name: 'saveAsNew', icon: BookmarkPlus, run: () => askForName() },
    { name: 'revert', icon: Undo2, run: () => revert(saved) },
    { name: 'rename', icon: Pencil, run: () => askForName(saved) },
    { name: 'delete', icon: Trash2, run: () => attempt(remove(saved)) },
  ] as const
  const applies = {
    update: mayEdit && isChanged,
    saveAsNew: true,
    revert: isChanged,
    rename: mayEdit,
    delete: mayEdit,
  }
  return all.filter(({ name }) => applies[name])
}

const actions = computed(() =>
  (view
    ? actionsOn(view)
    : [{ name: 'save', icon: BookmarkPlus, run: () => askForName() } as const]
  ).map((action) => ({ ...action, label: t(`views.saved.${action.name}`) })),
)
const prominent = computed(() =>
  actions.value.find(({ name }) => ['save', 'update'].includes(name)),
)
offerActions(() => actions.value)
</script>

<template>
  <div class="ml-auto flex shrink-0 items-center gap-1">
    <UiChip v-if="prominent" as="button" :icon="prominent.icon" @click="prominent.run">
      {{ prominent.label }}
    </UiChip>
    <UiMenu v-if="view">
      <template #trigger>
        <UiIconButton :icon="Ellipsis" :label="t('views.saved.menu')" class="-my-[3px] -mr-1.5" />
      </template>
      <UiMenuItem
        v-for="{ name, icon, label, run } in actions"
        :key="name"
        :icon
        :label
        @select="run"
      />
    </UiMenu>
    <UiDialog
      v-model:open="isNaming"
      :title="t(renamed ? 'views.saved.rename' : 'views.saved.save')"
    >
      <SavedViewForm :view="renamed" @close="isNaming = false" />
    </UiDialog>
  </div>
</template>
