<script setup lang="ts">
import { ref } from 'vue'
import { addressOf } from '#shared/contacts/contact'
import { MATCHES_PER_PAGE } from '#shared/notifications/broadcast-bridge'
import { useQuery } from '../../../../bridge/use-query'
import { useText } from '../../../../i18n/text'
import { useFormats } from '../../../../i18n/use-formats'
import UiAvatar from '../../../../ui/UiAvatar.vue'
import UiPager from '../../../../ui/UiPager.vue'
import PageLink from '../../../companies/PageLink.vue'
import { nameOf } from '../../../contacts/name-of'
import { useEditor } from '../editor'

defineProps<{ total: number }>()
const t = useText()
const formats = useFormats()
const editor = useEditor()
const page = ref(1)
const { data: contacts } = useQuery('audience.page', () => ({
  ...editor.audienceArgs,
  page: page.value,
}))
</script>

<template>
  <div class="-m-4">
    <ul class="p-2">
      <li v-for="contact in contacts" :key="contact.id">
        <PageLink
          :to="{ name: 'contacts', params: { id: contact.id } }"
          class="flex h-9 items-center gap-2 rounded-sm px-2"
          link-class="hover:bg-hover"
        >
          <UiAvatar :name="nameOf(t, contact)" small />
          <bdi class="max-w-48 shrink-0 truncate font-medium">{{ nameOf(t, contact) }}</bdi>
          <span class="grow truncate text-muted">{{ contact.name && addressOf(contact) }}</span>
          <span class="shrink-0 text-xs text-muted">{{
            contact.country && formats.country(contact.country)
          }}</span>
        </PageLink>
      </li>
    </ul>
    <UiPager :page :size="MATCHES_PER_PAGE" :total @turn="page = $event" />
  </div>
</template>
