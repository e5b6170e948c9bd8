<script setup lang="ts">
import { CalendarClock, Hammer, Lightbulb, Rocket } from '@lucide/vue'
import { computed, ref, useTemplateRef, watch } from 'vue'
import { laneOf, type Lane } from '#shared/roadmap/lanes'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiFailure from '../../ui/UiFailure.vue'
import { useDesk } from '../companies/desk'
import { useBoard } from './board'
import BoardCard from './BoardCard.vue'
import { useLaneWindow } from './use-lane-window'
import type { Card } from './use-planning'

const { lane } = defineProps<{ lane: Lane; helpId: string }>()
const emit = defineEmits<{ key: [event: KeyboardEvent] }>()

const t = useText()
const desk = useDesk()
const board = useBoard()
const formats = useFormats()
const scroller = useTemplateRef<HTMLElement>('scroller')
const { page, problems, cells, totalHeight } = useLaneWindow(lane, scroller)
const icons = { ideas: Lightbulb, now: Hammer, next: CalendarClock, shipped: Rocket }

const domId = (id: string) => `${lane}-${id}`
const activeId = computed(() => {
  const cell = cells.value.find(({ card }) => card.id === board.selectedId)
  return cell && domId(cell.card.id)
})

// The focus follows the chosen card from lane to lane, but never leaves a field or a dialog for it.
watch(
  () => board.place?.lane === lane && !board.scheduling,
  (holdsSelection) => {
    if (holdsSelection && document.activeElement?.matches('body, [role=listbox]'))
      scroller.value?.focus()
  },
  { flush: 'post' },
)

const isOver = ref(false)
const takesDragged = computed(() => board.dragged !== undefined && laneOf(board.dragged) !== lane)

function lift({ dataTransfer }: DragEvent, card: Card): void {
  // Firefox starts no drag that carries nothing.
  dataTransfer?.setData('application/x-deskhand-card', card.id)
  board.dragged = card
}

function hover(event: DragEvent): void {
  isOver.value = takesDragged.value
  if (isOver.value) event.preventDefault()
}

function drop(): void {
  if (board.dragged) void board.move(board.dragged, lane)
  board.dragged = undefined
  isOver.value = false
}
</script>

<template>
  <div
    class="@container relative flex min-w-54 grow basis-0 flex-col rounded-lg border transition-colors"
    :class="isOver && takesDragged ? 'border-accent bg-accent-tint' : 'bg-sunken'"
    @dragenter="hover"
    @dragover="hover"
    @dragleave="isOver = false"
    @drop.prevent="drop"
  >
    <div class="flex h-10 shrink-0 items-center gap-2 px-3">
      <component :is="icons[lane]" class="text-muted" />
      <h2 class="grow font-semibold">
        {{ t(`roadmap.lanes.${lane}`) }}
        <span v-if="page" class="ml-1 font-normal text-muted tabular-nums">{{
          formats.number(page.total)
        }}</span>
      </h2>
    </div>
    <UiFailure v-if="problems.length > 0 && !page" :problems />
    <p
      v-else-if="page?.total === 0"
      class="pointer-events-none absolute inset-x-0 top-10 p-6 text-center text-muted"
    >
      {{ board.visibility ? t('roadmap.noMatch') : t(`roadmap.laneHints.${lane}`) }}
    </p>
    <div
      ref="scroller"
      role="listbox"
      tabindex="0"
      :aria-label="t(`roadmap.lanes.${lane}`)"
      :aria-describedby="helpId"
      :aria-activedescendant="activeId"
      class="group/lane min-h-0 grow overflow-y-auto rounded-lg -outline-offset-2 aria-[activedescendant]:outline-none"
      @keydown="emit('key', $event)"
    >
      <div class="relative" :style="{ height: `${totalHeight}px` }">
        <BoardCard
          v-for="{ card, index, style } in cells"
          :id="domId(card.id)"
          :key="card.id"
          :card
          :selected="card.id === board.selectedId"
          :aria-posinset="index + 1"
          :aria-setsize="page?.total"
          :draggable="desk.can('roadmap.edit')"
          class="absolute inset-x-0"
          :class="{ 'opacity-50': card.id === board.dragged?.id }"
          :style
          @click="board.showDetails(card.id)"
          @dragstart="lift($event, card)"
          @dragend="board.dragged = undefined"
        />
      </div>
    </div>
  </div>
</template>
