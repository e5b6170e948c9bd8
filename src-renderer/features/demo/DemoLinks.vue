<script setup lang="ts">
import SampleLink from '../widget/SampleLink.vue'
</script>

<template>
  <SampleLink />
</template>
