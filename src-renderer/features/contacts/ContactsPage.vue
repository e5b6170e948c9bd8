<script setup lang="ts">
import { UserPlus } from '@lucide/vue'
import { computed, provide, ref } from 'vue'
import { parseSearch } from '#shared/search/query'
import { useText } from '../../i18n/text'
import { useLayout } from '../../ui/layout'
import { useShortcut } from '../../ui/shortcuts'
import { searchKey } from '../../ui/text/highlighting'
import { useToasts } from '../../ui/toasts'
import UiAction from '../../ui/UiAction.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import { useDesk } from '../companies/desk'
import ExportViewButton from '../transfer/ExportViewButton.vue'
import ContactFilters from './ContactFilters.vue'
import ContactForm from './ContactForm.vue'
import ContactPane from './ContactPane.vue'
import ContactTable from './ContactTable.vue'
import { useContactRoute } from './use-contact-route'
import { useContactStepping } from './use-contact-stepping'

const t = useText()
const desk = useDesk()
const layout = useLayout()
const toasts = useToasts()
const { filter, selectedId, go } = useContactRoute()
const { step } = useContactStepping()
const isCreating = ref(false)

const search = computed(() => parseSearch(filter.value.search))
provide(searchKey, () => search.value)

async function showCreated(id?: string): Promise<void> {
  isCreating.value = false
  if (id) await go({ id })
}

useShortcut('back', () => go({ id: undefined }))
useShortcut('next', () => toasts.attempt(step(1)), { repeats: true })
useShortcut('previous', () => toasts.attempt(step(-1)), { repeats: true })
</script>

<template>
  <section
    v-show="layout.fitsTwoPanes || !selectedId"
    :aria-label="t('contacts.title')"
    class="flex min-w-0 grow flex-col"
  >
    <UiPageHeader :title="t('contacts.title')">
      <ExportViewButton :view="{ kind: 'contacts', filter }" />
      <UiAction
        v-if="desk.can('contacts.edit')"
        :icon="UserPlus"
        :label="t('contacts.new')"
        @click="isCreating = true"
      />
    </UiPageHeader>
    <ContactFilters />
    <ContactTable />
    <UiDialog v-model:open="isCreating" :title="t('contacts.new')" wide>
      <ContactForm @close="showCreated" />
    </UiDialog>
  </section>
  <ContactPane
    v-if="selectedId"
    :id="selectedId"
    :class="layout.fitsTwoPanes ? 'w-96 shrink-0 border-l' : 'grow'"
  />
</template>
