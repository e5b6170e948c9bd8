<script setup lang="ts">
import { ChevronLeft, ChevronRight, Users } from '@lucide/vue'
import { computed, useTemplateRef, watch } from 'vue'
import { CONTACTS_PER_PAGE } from '#shared/contacts/bridge'
import { useQuery } from '../../bridge/use-query'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiEmpty from '../../ui/UiEmpty.vue'
import UiFailure from '../../ui/UiFailure.vue'
import UiIconButton from '../../ui/UiIconButton.vue'
import { useDesk } from '../companies/desk'
import ContactRow from './ContactRow.vue'
import { useContactRoute } from './use-contact-route'

const t = useText()
const desk = useDesk()
const formats = useFormats()
const scroller = useTemplateRef<HTMLElement>('scroller')
const { filter, go } = useContactRoute()
const { data: list, problems } = useQuery('contacts.page', filter)

const offset = computed(() => ((list.value?.page ?? 1) - 1) * CONTACTS_PER_PAGE)
const range = computed(() => {
  const { contacts = [], total = 0, capped } = list.value ?? {}
  const { number } = formats.value
  const figures = {
    first: number(offset.value + 1),
    last: number(offset.value + contacts.length),
    total: number(total),
  }
  return t(capped ? 'contacts.rangeCapped' : 'contacts.range', figures)
})
const whyEmpty = computed(() => {
  const { search, kind, segment } = filter.value
  if (desk.sync?.download || list.value?.indexing) return 'incomplete'
  if (!desk.can('contacts.view')) return 'forbidden'
  return [search, kind, segment].some(Boolean) ? 'filtered' : 'none'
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
  />
  <template v-else-if="list">
    <div ref="scroller" class="@container min-h-0 grow scroll-pt-8 overflow-y-auto">
      <table class="w-full table-fixed">
        <thead
          class="sticky top-0 z-10 bg-page text-left text-xs text-muted shadow-[0_1px_var(--color-line)]"
        >
          <tr class="*:h-8 *:px-2 *:font-medium">
            <th class="pl-4!">{{ t('app.field.name') }}</th>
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
    <div class="flex h-11 shrink-0 items-center gap-1 border-t pr-2.5 pl-4 text-xs text-muted">
      <p role="status" class="grow tabular-nums">
        {{ range }}<template v-if="list.indexing"> · {{ t('tickets.search.indexing') }}</template>
      </p>
      <UiIconButton
        :icon="ChevronLeft"
        :label="t('contacts.previousPage')"
        :disabled="list.page === 1"
        @click="go({ page: list.page - 1 })"
      />
      <UiIconButton
        :icon="ChevronRight"
        :label="t('contacts.nextPage')"
        :disabled="offset + CONTACTS_PER_PAGE >= list.total"
        @click="go({ page: list.page + 1 })"
      />
    </div>
  </template>
</template>
