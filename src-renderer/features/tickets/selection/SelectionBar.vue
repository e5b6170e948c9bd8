<script setup lang="ts">
import { ArrowUpDown, Check, RotateCcw, Tag, User, X } from '@lucide/vue'
import { computed } from 'vue'
import { useCore } from '../../../bridge/core'
import { useQuery } from '../../../bridge/use-query'
import { useText } from '../../../i18n/text'
import { useFormats } from '../../../i18n/use-formats'
import { useLayout } from '../../../ui/layout'
import { useShortcut } from '../../../ui/shortcuts'
import { useToasts } from '../../../ui/toasts'
import UiIconButton from '../../../ui/UiIconButton.vue'
import { useDesk } from '../../companies/desk'
import SnoozeSelection from '../snooze/SnoozeSelection.vue'
import { changeOf, useChanges, type Change } from '../triage/use-changes'
import { useTriageKeys } from '../triage/use-triage-keys'
import { useTicketRoute } from '../use-ticket-route'
import { useBulkChange } from './use-bulk-change'
import { useSelection } from './use-selection'

const emit = defineEmits<{ done: [] }>()

const t = useText()
const core = useCore()
const desk = useDesk()
const layout = useLayout()
const toasts = useToasts()
const formats = useFormats()
const changes = useChanges()
const selection = useSelection()
const changeAll = useBulkChange()
const { filter, selectedId, isSearching } = useTicketRoute()
const firstRow = () => ({ filter: filter.value, offset: 0, limit: 1 })
const { data: page } = useQuery('tickets.page', firstRow)

const counted = (count: number) => ({ count, shown: formats.value.number(count) })
const title = computed(() => t('triage.selected', counted(selection.count)))
const isBusy = computed(() => toasts.works.size > 0)
const hasMore = computed(() => {
  const { total = 0, capped = false } = page.value ?? {}
  return selection.count < total || (capped && selection.count === total)
})
const reopens = computed(
  () => (filter.value.status ?? (!isSearching.value && filter.value.view)) === 'resolved',
)

/** No key may act on tickets that a narrow window has out of sight. */
const leadsAs = () => (layout.fitsTwoPanes || !selectedId.value ? title.value : undefined)
const leadsIf = (permission: 'tickets.edit' | 'tickets.reply') => ({
  leadsAs,
  when: () => desk.can(permission) && leadsAs() !== undefined,
})

/** The selection stays for a further change, unless this one has taken tickets off the list. */
async function change(wanted: Change, finishes: boolean): Promise<void> {
  const listed = page.value?.total ?? 0
  const isOpenDone = finishes && selection.has(selectedId.value ?? '')
  await changeAll(wanted, selection.tickets())
  if (isOpenDone) emit('done')
  if (finishes || (await core.query('tickets.page', firstRow())).total < listed) selection.clear()
}

const apply = (wanted: Change, finishes = false) =>
  isBusy.value || toasts.untilDoneOrLong(toasts.attempt(change(wanted, finishes)))
const resolveOrReopen = () =>
  reopens.value
    ? apply(changes.reopen())
    : apply(changeOf('ticket.resolve', {}, t('tickets.statuses.resolved')), true)

const { pick } = useTriageKeys({ apply, leadsAs })
useShortcut('assign', () => pick('assign'), leadsIf('tickets.edit'))
useShortcut('resolve', resolveOrReopen, leadsIf('tickets.reply'))
useShortcut('back', selection.clear, { leadsAs, when: () => leadsAs() !== undefined })

const pickers = [
  { field: 'assign', icon: User },
  { field: 'label', icon: Tag },
  { field: 'priority', icon: ArrowUpDown },
] as const
</script>

<template>
  <div
    role="group"
    :aria-label="t('triage.selection')"
    class="flex h-14 shrink-0 items-center gap-0.5 border-b bg-sunken pr-2.5 pl-4"
  >
    <div class="mr-auto min-w-0">
      <p role="status" class="truncate font-semibold tabular-nums">{{ title }}</p>
      <button
        v-if="page && hasMore"
        type="button"
        class="block max-w-full truncate rounded-sm text-xs font-medium text-accent hover:underline"
        @click="toasts.attempt(selection.selectAll())"
      >
        {{ page.capped ? t('triage.selectMatches') : t('triage.selectAll', counted(page.total)) }}
      </button>
    </div>
    <template v-if="desk.can('tickets.edit')">
      <UiIconButton
        v-for="{ field, icon } in pickers"
        :key="field"
        :icon
        :label="t(`app.shortcut.${field}`)"
        :shortcut="field"
        :disabled="isBusy"
        @click="pick(field)"
      />
      <SnoozeSelection v-if="!reopens" :leads-as :disabled="isBusy" @change="apply" />
    </template>
    <UiIconButton
      v-if="desk.can('tickets.reply')"
      :icon="reopens ? RotateCcw : Check"
      :label="t(reopens ? 'triage.reopenSelected' : 'triage.resolveSelected')"
      shortcut="resolve"
      :disabled="isBusy"
      @click="resolveOrReopen"
    />
    <span class="mx-1 h-4 border-l" />
    <UiIconButton
      :icon="X"
      :label="t('triage.deselect')"
      shortcut="back"
      @click="selection.clear"
    />
  </div>
</template>
