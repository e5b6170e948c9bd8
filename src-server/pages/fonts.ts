export { default as cyrillic } from '@fontsource-variable/inter/files/inter-cyrillic-wght-normal.woff2?inline'
export { default as extended } from '@fontsource-variable/inter/files/inter-latin-ext-wght-normal.woff2?inline'
export { default as latin } from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline'
