import { app, shell, type MenuItemConstructorOptions } from 'electron'
import type { english, Translate } from '#shared/i18n/catalog'
import { logFile } from './log'

type Item = MenuItemConstructorOptions
type Role = keyof (typeof english)['menu']['roles']

const SEPARATOR = '-'
const isMac = process.platform === 'darwin'

/** A system may have no program for this kind of file. */
async function openLog(): Promise<void> {
  const failure = await shell.openPath(logFile())
  if (failure) shell.showItemInFolder(logFile())
}

export function applicationMenu(t: Translate, spelling: readonly Item[]): Item[] {
  // A role brings its action and its keys, but its own label is always English.
  const named = (role: Role): Item => ({ role, label: t(`menu.roles.${role}`) })
  const menu = (
    role: Role,
    items: readonly (Role | typeof SEPARATOR)[],
    more: readonly Item[] = [],
  ): Item => ({
    ...named(role),
    submenu: [
      ...items.map((item): Item => (item === SEPARATOR ? { type: 'separator' } : named(item))),
      ...more,
    ],
  })
  const forDevelopers = app.isPackaged ? [] : (['reload', 'toggleDevTools', '-'] as const)
  const onMac = (...roles: Role[]) => (isMac ? roles : [])

  return [
    isMac
      ? menu('appMenu', [
          'about',
          '-',
          'services',
          '-',
          'hide',
          'hideOthers',
          'unhide',
          '-',
          'quit',
        ])
      : menu('fileMenu', ['quit']),
    menu(
      'editMenu',
      [
        ...(['undo', 'redo', '-', 'cut', 'copy', 'paste'] as const),
        ...onMac('pasteAndMatchStyle'),
        ...(['delete', '-', 'selectAll'] as const),
      ],
      spelling,
    ),
    menu('viewMenu', [...forDevelopers, 'resetZoom', 'zoomIn', 'zoomOut', '-', 'togglefullscreen']),
    menu('windowMenu', ['minimize', ...onMac('zoom', 'front'), 'close']),
    {
      ...named('help'),
      submenu: [
        { label: t('diagnostics.menu.openLog'), click: () => void openLog() },
        { label: t('diagnostics.menu.showLog'), click: () => shell.showItemInFolder(logFile()) },
      ],
    },
  ]
}
