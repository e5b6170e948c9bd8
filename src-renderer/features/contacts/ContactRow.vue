<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { RouterLink } from 'vue-router'
import { addressOf, type Contact } from '#shared/contacts/contact'
import { isDefined, linkName } from '#shared/segments/segment'
import { useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { MarkedText } from '../../ui/text/marked-text'
import UiChip from '../../ui/UiChip.vue'
import UiTime from '../../ui/UiTime.vue'
import { useDesk } from '../companies/desk'
import ContactAvatar from './ContactAvatar.vue'
import { nameOf } from './name-of'
import { useContactRoute } from './use-contact-route'

const { contact } = defineProps<{ contact: Contact }>()
const t = useText()
const desk = useDesk()
const formats = useFormats()
const { selectedId, changed } = useContactRoute()
const links = computed(() => contact.segments.filter((link) => isDefined(desk.segments, link)))
const row = useTemplateRef<HTMLElement>('row')
const isSelected = computed(() => contact.id === selectedId.value)

watchPostEffect(() => {
  if (isSelected.value) row.value?.scrollIntoView({ block: 'nearest' })
})
</script>

<template>
  <tr
    ref="row"
    class="relative border-b *:h-10 *:truncate *:px-2"
    :class="isSelected ? 'bg-accent-tint' : 'hover:bg-sidebar'"
  >
    <td class="pl-4!">
      <!-- The link's box is the whole row. -->
      <RouterLink
        :to="changed({ id: contact.id })"
        :aria-current="isSelected"
        class="flex items-center gap-2 font-medium row-link"
      >
        <ContactAvatar :contact small />
        <MarkedText :text="nameOf(t, contact)" class="truncate" />
      </RouterLink>
    </td>
    <td class="text-muted @max-lg:hidden"><MarkedText :text="addressOf(contact) ?? ''" /></td>
    <td class="text-muted @max-2xl:hidden">
      {{ contact.country && formats.country(contact.country) }}
    </td>
    <td class="@max-5xl:hidden">
      <div class="flex h-[22px] flex-wrap gap-1 overflow-hidden">
        <UiChip v-for="link in links" :key="linkName(link)">{{ link.value }}</UiChip>
      </div>
    </td>
    <td class="pr-4! text-right">
      <UiTime v-if="contact.lastSeenAt" :at="contact.lastSeenAt" as="day" />
    </td>
  </tr>
</template>
