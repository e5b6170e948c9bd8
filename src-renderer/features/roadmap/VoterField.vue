<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { useId } from 'vue'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useLineEntry } from '../../ui/use-line-entry'
import UiIconButton from '../../ui/UiIconButton.vue'

/** If the address is refused, it stays in the field. */
const { action } = defineProps<{ action: (address: string) => Promise<unknown> }>()
const t = useText()
const listId = useId()
const { text, add } = useLineEntry((line) => action(line))
const { data: suggestions } = useQuery('contacts.suggest', () => ({ text: text.value }))
</script>

<template>
  <!-- Not a form, whose field a drawer would focus as it opens. -->
  <div class="flex items-center gap-1">
    <input
      v-model="text"
      class="control"
      inputmode="email"
      autocomplete="off"
      :list="listId"
      :placeholder="t('votes.address')"
      :aria-label="t('votes.address')"
      @keydown.enter="add"
    />
    <datalist :id="listId">
      <option v-for="contact in suggestions" :key="contact.id" :value="contact.email">
        {{ contact.name }}
      </option>
    </datalist>
    <UiIconButton :icon="Plus" :label="t('votes.add')" @click="add" />
  </div>
</template>
