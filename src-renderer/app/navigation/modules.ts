import { companyModules } from './company-modules'
import { operatorModules } from './operator-modules'
import type { Module } from './page'
import { personalModules } from './personal-modules'

/** The one declaration behind the sidebar, its drawer, the router and the command palette. */
export const modules: readonly Module[] = [
  ...operatorModules,
  ...companyModules,
  ...personalModules,
]
