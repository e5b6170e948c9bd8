import type { Component } from 'vue'
import type { RouteComponent, RouteRecordRaw, RouteRecordSingleView } from 'vue-router'
import type { Permission } from '#shared/companies/permissions'
import type { MessageKey } from '#shared/i18n/catalog'

/** What the navigation knows about whoever is looking. */
export interface Viewer {
  /** `platform` is the operator's desk, or where a user without a company is. */
  readonly place: 'company' | 'platform' | 'blocked'
  readonly isOperator: boolean
  readonly hasBilling: boolean
  readonly can: (permission: Permission) => boolean
}

interface Guarded {
  /** One of these is enough. */
  readonly needs?: readonly Permission[]
  readonly when?: (viewer: Viewer) => boolean
}

/** Somewhere that a link can lead. Its id is stored as a member's default page, so it stays. */
export interface Page extends Guarded {
  readonly id: string
  readonly title: MessageKey
  readonly path: string
  /** With one, the page is a tab of its module, and its path is its route. */
  readonly tab?: () => Promise<RouteComponent>
}

export const groups = ['operator', 'tickets', 'product', 'people', 'company'] as const

export interface Module extends Guarded {
  readonly title: MessageKey
  readonly icon: Component
  /** Its place in the sidebar. One without is personal, and never the first page to land on. */
  readonly group?: (typeof groups)[number]
  /** Shows its entries in the sidebar, if one plain link will not do. */
  readonly links?: Component
  readonly pages: readonly Page[]
  /** For pages that are not tabs. */
  readonly routes?: readonly RouteRecordRaw[]
}

/** A module that is one page. `pattern` is what its route takes after the page's path. */
export function onePage(
  id: string,
  component: RouteRecordSingleView['component'],
  { pattern = '', ...module }: Omit<Module, 'pages'> & { pattern?: string },
): Module {
  const routes = [{ name: id, path: `/${id}${pattern}`, component }, ...(module.routes ?? [])]
  return { ...module, routes, pages: [{ id, title: module.title, path: `/${id}` }] }
}

export const inCompany = ({ place }: Viewer) => place === 'company'

export function isOpenTo(viewer: Viewer, { needs, when }: Guarded): boolean {
  return (needs?.some(viewer.can) ?? true) && (when?.(viewer) ?? true)
}

/** The modules that have a page for this viewer, each with only those pages. */
export function openModules(modules: readonly Module[], viewer: Viewer): Module[] {
  return modules
    .filter((module) => isOpenTo(viewer, module))
    .map((module) => ({ ...module, pages: module.pages.filter((page) => isOpenTo(viewer, page)) }))
    .filter(({ pages }) => pages.length > 0)
}

/** The member's own default if it is allowed, else the first allowed page, if there is one. */
export function landingPage(open: readonly Module[], defaultPage: string | null) {
  const own = open.flatMap(({ pages }) => pages).find(({ id }) => id === defaultPage)
  return own ?? open.find(({ group }) => group)?.pages[0]
}
