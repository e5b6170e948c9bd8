<script setup lang="ts" generic="Row extends { id: string }, Key extends string">
import { ArrowDown, ArrowUp } from '@lucide/vue'
import { RouterLink, type RouteLocationRaw } from 'vue-router'

interface Column {
  readonly key: Key
  readonly label: string
  /** Its width, its alignment, and the container size below which it hides. */
  readonly class?: string
  readonly sortable?: boolean
  /** For a column of buttons, whose heading only a screen reader needs. */
  readonly unlabelled?: boolean
}

/** Each cell is the slot of its column's key. The first names its row, and is its link. */
const { sort } = defineProps<{
  label: string
  columns: readonly Column[]
  rows: readonly Row[]
  linkTo?: (row: Row) => RouteLocationRaw
  selectedId?: string
  sort?: { readonly key: string; readonly descending: boolean }
}>()
const emit = defineEmits<{ sort: [key: Key] }>()
defineSlots<Record<Key, (props: { row: Row }) => unknown>>()

function orderOf(key: Key) {
  if (sort?.key !== key) return undefined
  return sort.descending ? 'descending' : 'ascending'
}
</script>

<template>
  <div class="@container">
    <table :aria-label="label" class="w-full table-fixed text-left">
      <thead class="sticky top-0 z-10 bg-page text-xs text-muted">
        <tr class="*:h-9 *:px-3 *:font-medium *:first:pl-4">
          <th
            v-for="column in columns"
            :key="column.key"
            :class="column.class"
            :aria-sort="orderOf(column.key)"
          >
            <button
              v-if="column.sortable"
              type="button"
              class="inline-flex items-center gap-1 rounded-sm hover:text-text"
              @click="emit('sort', column.key)"
            >
              {{ column.label }}
              <component
                :is="sort?.descending ? ArrowDown : ArrowUp"
                v-if="orderOf(column.key)"
                class="size-3"
              />
            </button>
            <span v-else :class="{ 'sr-only': column.unlabelled }">{{ column.label }}</span>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="row in rows"
          :key="row.id"
          :class="row.id === selectedId ? 'bg-accent-tint' : { 'hover:bg-hover': linkTo }"
          class="relative border-t *:h-11 *:truncate *:px-3 *:py-1.5"
        >
          <template v-for="({ key, class: classes }, index) in columns" :key>
            <td v-if="index > 0" :class="classes"><slot :name="key" :row /></td>
            <th v-else scope="row" class="pl-4! font-normal">
              <RouterLink
                v-if="linkTo"
                :to="linkTo(row)"
                :aria-current="row.id === selectedId"
                class="row-link"
              >
                <slot :name="key" :row />
              </RouterLink>
              <slot v-else :name="key" :row />
            </th>
          </template>
        </tr>
      </tbody>
    </table>
  </div>
</template>
