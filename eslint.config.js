import js from '@eslint/js'
import vueI18n from '@intlify/eslint-plugin-vue-i18n'
import { defineConfig } from 'eslint/config'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'
import rendererParser from './eslint.renderer-parser.js'

const typedBy = (project, pattern, more = {}) => ({
  files: [pattern],
  languageOptions: { parserOptions: { project, tsconfigRootDir: import.meta.dirname, ...more } },
})

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  {
    files: ['src-*/**/*.{ts,vue}'],
    extends: [ts.configs.strictTypeChecked, ts.configs.stylisticTypeChecked],
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      eqeqeq: 'error',
      'max-lines': ['error', 250],
      'no-console': ['error', { allow: ['error'] }],
    },
  },
  typedBy('tsconfig.node.json', 'src-{shared,server,main,preload}/**/*.ts'),
  typedBy('tsconfig.widget.json', 'src-widget/**/*.ts'),
  // With extra extensions the parser takes a far slower path, so only the renderer names them.
  typedBy('tsconfig.web.json', 'src-renderer/**/*.{ts,vue}', { extraFileExtensions: ['.vue'] }),
  { files: ['src-renderer/**/*.ts'], languageOptions: { parser: rendererParser } },
  {
    files: ['src-renderer/**/*.vue'],
    extends: [vue.configs['flat/recommended'], vue.configs['no-layout-rules']],
    languageOptions: { globals: globals.browser, parserOptions: { parser: rendererParser } },
    plugins: { 'vue-i18n': vueI18n },
    rules: {
      'vue-i18n/no-raw-text': [
        'error',
        {
          ignorePattern: '^[\\s#·:,]*$',
          attributes: { '/.+/': ['title', 'aria-label', 'placeholder', 'label', 'alt', 'hint'] },
        },
      ],
      'vue/no-v-html': 'error',
      // The type checker already tells an optional prop from a required one.
      'vue/require-default-prop': 'off',
    },
  },
  {
    files: ['test/**/*.ts', '*.config.ts'],
    extends: [ts.configs.recommended],
  },
  {
    // Parts of these run in the page.
    files: ['test/{e2e,bench}/**'],
    languageOptions: { globals: globals.browser },
  },
  {
    files: ['test/**', 'bin/**', 'packaging/**', '*.js', '*.config.ts', '*.cjs'],
    languageOptions: { globals: globals.node },
  },
)
