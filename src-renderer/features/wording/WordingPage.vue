<script setup lang="ts">
import { Plus } from '@lucide/vue'
import { computed, ref, shallowRef, useTemplateRef } from 'vue'
import { enumOptions } from '#shared/i18n/enums'
import { ENTRIES_PER_PAGE, type WordingEntry } from '#shared/wording/bridge'
import { rewordableLanguages } from '#shared/wording/rewordable'
import { useProblemText, useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import UiButton from '../../ui/UiButton.vue'
import UiColumn from '../../ui/UiColumn.vue'
import UiDialog from '../../ui/UiDialog.vue'
import UiPager from '../../ui/UiPager.vue'
import UiSearchField from '../../ui/UiSearchField.vue'
import UiSection from '../../ui/UiSection.vue'
import UiSelect from '../../ui/UiSelect.vue'
import NoticeForm from './NoticeForm.vue'
import PhraseForm from './PhraseForm.vue'
import PhraseRow from './PhraseRow.vue'
import { useWordingList } from './use-wording-list'

const t = useText()
const formats = useFormats()
const describe = useProblemText()
const { filter, list, problems, page, languages } = useWordingList()
const scopes = computed(() => enumOptions(t, 'wordingScope'))
// Not looked up in the list, from which a colleague's change could take it in mid-sentence.
const edited = shallowRef<WordingEntry>()
const isAdding = ref(false)
const toolbar = useTemplateRef<HTMLElement>('toolbar')

function turn(to: number): void {
  page.value = to
  toolbar.value?.scrollIntoView({ block: 'center' })
}

function showNotice(language: string, search: string): void {
  Object.assign(filter, { language, search, scope: 'own' })
  isAdding.value = false
}
</script>

<template>
  <UiColumn>
    <UiSection :title="t('wording.title')" :hint="t('wording.hint')">
      <div ref="toolbar" class="flex flex-col gap-2">
        <div class="flex items-center gap-2">
          <UiSearchField v-model="filter.search" :label="t('wording.search')" class="grow" />
          <UiButton :icon="Plus" @click="isAdding = true">{{ t('wording.notice.new') }}</UiButton>
        </div>
        <div class="grid grid-cols-2 gap-2">
          <UiSelect
            v-model="filter.language"
            layout="filling"
            :label="t('wording.language')"
            :options="languages"
          />
          <UiSelect
            v-model="filter.scope"
            layout="filling"
            :label="t('wording.show')"
            :options="scopes"
          />
        </div>
        <p v-if="!rewordableLanguages.includes(filter.language)" class="text-xs text-muted">
          {{ t('wording.onlyOwn', { language: formats.language(filter.language) }) }}
        </p>
      </div>
      <PhraseRow v-for="entry in list?.entries" :key="entry.key" :entry @click="edited = entry" />
      <p v-if="problems.length > 0" role="alert" class="text-danger">{{ describe(problems) }}</p>
      <p v-else-if="list?.total === 0" class="text-muted">{{ t('wording.nothing') }}</p>
    </UiSection>
  </UiColumn>
  <UiPager
    v-if="list && list.total > ENTRIES_PER_PAGE"
    :page="list.page"
    :size="ENTRIES_PER_PAGE"
    :total="list.total"
    @turn="turn"
  />
  <UiDialog
    v-if="edited"
    open
    wide
    :title="t('wording.edit.title')"
    @update:open="edited = undefined"
  >
    <PhraseForm :entry="edited" @close="edited = undefined" />
  </UiDialog>
  <UiDialog
    v-if="isAdding"
    open
    wide
    :title="t('wording.notice.new')"
    @update:open="isAdding = false"
  >
    <NoticeForm @added="showNotice" @close="isAdding = false" />
  </UiDialog>
</template>
