<script setup>
// biome-ignore-all lint/correctness/noUnusedVariables: the template uses them
const {path} = useRoute()
const {data: page} = await useAsyncData(path, () => queryCollection('pages').path(path).first())
const flatten = (links = []) => links.flatMap((link) => [link, ...flatten(link.children)])
</script>

<template>
  <aside>
    <a v-for="{id, text} in flatten(page?.body.toc?.links)" :key="id" :href="`#${id}`">{{ text }}</a>
  </aside>
  <main>
    <ContentRenderer v-if="page" :value="page" />
  </main>
</template>
