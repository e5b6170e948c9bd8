<script setup lang="ts">
import { RichText } from '../../../ui/text/rich-text'
import { useMentions } from './use-mentions'

defineProps<{ text: string }>()
const { dialect } = useMentions()
</script>

<template>
  <RichText :text markdown :dialect />
</template>
