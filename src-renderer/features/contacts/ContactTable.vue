<script setup lang="ts">
import { Users } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { CONTACTS_PER_PAGE } from '#shared/contacts/bridge'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import UiButton from '../../ui/UiButton.vue'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiFailure from '../../ui/UiFailure.vue'
import UiPager from '../../ui/UiPager.vue'
import { useDesk } from '../companies/desk'
import ContactRow from './ContactRow.vue'
import { useContactRoute } from './use-contact-route'

const t = useText()
const desk = useDesk()
const scroller = useTemplateRef<HTMLElement>('scroller')
const { filter, isFiltered, go, clearFilters } = useContactRoute()
const { data: list, problems } = useQuery('contacts.page', filter)

const whyEmpty = computed(() => {
  if (desk.sync?.download || list.value?.indexing) return 'incomplete'
  return isFiltered.value ? 'filtered' : 'none'
})

watch(
  () => JSON.stringify(filter.value),
  () => scroller.value?.scrollTo({ top: 0 }),
)
</script>

<template>
  <UiFailure v-if="problems.length > 0 && !list" :problems />
  <UiEmpty
    v-else-if="list?.total === 0"
    :icon="Users"
    :title="t(`contacts.empty.${whyEmpty}.title`)"
    :hint="t(`contacts.empty.${whyEmpty}.hint`)"
  >
    <UiButton v-if="isFiltered" @click="clearFilters">{{ t('contacts.clearFilters') }}</UiButton>
  </UiEmpty>
  <template v-else-if="list">
    <div ref="scroller" class="@container min-h-0 grow scroll-pt-8 overflow-y-auto">
      <table class="w-full table-fixed">
        <thead
          class="sticky top-0 z-10 bg-page text-left text-xs text-muted shadow-[0_1px_var(--color-line)]"
        >
          <tr class="*:h-8 *:px-2 *:font-medium">
            <th class="pl-4!">{{ t('app.field.personName') }}</th>
            <th class="@max-lg:hidden">{{ t('app.field.email') }}</th>
            <th class="w-36 @max-2xl:hidden">{{ t('contacts.fields.country') }}</th>
            <th class="w-60 @max-5xl:hidden">{{ t('segments.title') }}</th>
            <th class="w-28 pr-4! text-right">{{ t('contacts.fields.lastSeenAt') }}</th>
          </tr>
        </thead>
        <tbody>
          <ContactRow v-for="contact in list.contacts" :key="contact.id" :contact />
        </tbody>
      </table>
    </div>
    <UiPager
      :page="list.page"
      :size="CONTACTS_PER_PAGE"
      :total="list.total"
      :capped="list.capped"
      @turn="go({ page: $event })"
    >
      <template v-if="list.indexing"> · {{ t('tickets.search.indexing') }}</template>
    </UiPager>
  </template>
</template>
