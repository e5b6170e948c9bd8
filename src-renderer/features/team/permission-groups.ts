import { permissionModules, type GrantablePermission } from '#shared/companies/permissions'
import type { Translate } from '#shared/i18n/catalog'

const modules = Object.keys(permissionModules).filter(
  (name): name is keyof typeof permissionModules => name in permissionModules,
)

/** These permissions by module. A module or a permission without a label does not compile. */
export function permissionGroups(t: Translate, shown: readonly string[]) {
  return modules
    .map((module) => {
      const names: readonly GrantablePermission[] = permissionModules[module]
      return {
        title: t(`permissions.module.${module}`),
        permissions: names
          .filter((name) => shown.includes(name))
          .map((name) => ({ name, label: t(`permissions.label.${name}`) })),
      }
    })
    .filter(({ permissions }) => permissions.length > 0)
}
