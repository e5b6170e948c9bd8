// For ESLint, which does not read .vue files that a .ts file imports. vue-tsc does.
declare module '*.vue' {
  import type { Component } from 'vue'
  const component: Component
  export default component
}
