<template>
  <div class="min-h-0 grow overflow-y-auto">
    <div class="mx-auto flex max-w-2xl flex-col gap-8 p-6 pb-12"><slot /></div>
  </div>
</template>
