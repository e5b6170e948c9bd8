<script setup lang="ts">
import { UserPlus } from '@lucide/vue'
import { computed, provide, ref } from 'vue'
import { parseSearch } from '#shared/search/query'
import { useText } from '../../i18n/text'
import { useLayout } from '../../ui/layout'
import { searchKey } from '../../ui/text/highlighting'
import UiButton from '../../ui/UiButton.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiPageHeader from '../../ui/UiPageHeader.vue'
import { useDesk } from '../companies/desk'
import ContactFilters from './ContactFilters.vue'
import ContactForm from './ContactForm.vue'
import ContactPane from './ContactPane.vue'
import ContactTable from './ContactTable.vue'
import { useContactRoute } from './use-contact-route'

const t = useText()
const desk = useDesk()
const layout = useLayout()
const { filter, selectedId, go } = useContactRoute()
const isCreating = ref(false)

const search = computed(() => parseSearch(filter.value.search))
provide(searchKey, () => search.value)

async function showCreated(id?: string): Promise<void> {
  isCreating.value = false
  if (id) await go({ id })
}
</script>

<template>
  <section
    v-show="layout.fitsTwoPanes || !selectedId"
    :aria-label="t('contacts.title')"
    class="flex min-w-0 grow flex-col"
  >
    <UiPageHeader :title="t('contacts.title')">
      <UiButton :icon="UserPlus" :disabled="!desk.can('contacts.edit')" @click="isCreating = true">
        {{ t('contacts.new') }}
      </UiButton>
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
