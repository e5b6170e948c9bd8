<script setup lang="ts">
import { useQuery } from '../../bridge/use-query'
import { useProblemText, useText } from '../../i18n/text'
import { useFormats } from '../../i18n/use-formats'
import { useDesk } from '../companies/desk'

const { mutationId } = defineProps<{ mutationId: string }>()

const t = useText()
const desk = useDesk()
const formats = useFormats()
const describe = useProblemText()
const { data: upload } = useQuery('attachments.upload', () => ({ mutationId }))
</script>

<template>
  <p
    v-if="upload && desk.sync?.connection === 'online'"
    class="text-xs tabular-nums"
    :class="upload.problems.length > 0 ? 'text-warning' : 'text-muted'"
  >
    {{
      upload.problems.length > 0
        ? t('attachments.retrying', { reason: describe(upload.problems) })
        : t('attachments.uploading', { share: formats.wholePercent(upload.share) })
    }}
  </p>
</template>
