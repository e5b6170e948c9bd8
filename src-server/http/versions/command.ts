import { Command } from 'commander'
import { isoTime } from '#shared/api/fields'
import { apiVersions } from '#shared/api/versions'
import { settingsFor, type CliContext } from '../../cli/context'
import { listRoutes } from '../list-routes'
import type { ApiRoute } from './route-list'
import type { VersionSettings } from './settings'

const columns = ['version', 'state', 'customer', 'staff', 'deprecated', 'sunset'] as const

function summaryOf(version: number, all: readonly ApiRoute[], { deprecations }: VersionSettings) {
  const routes = all.filter((route) => route.version === version)
  const deprecation = deprecations.get(`v${version}`)
  const usual = version === apiVersions.at(-1) ? 'latest' : 'supported'
  return {
    version,
    state: deprecation ? 'deprecated' : usual,
    customer_routes: routes.filter(({ side }) => side === 'customer').length,
    staff_routes: routes.filter(({ side }) => side === 'staff').length,
    deprecated_routes: routes.filter((route) => route.deprecation).length,
    deprecated_at: isoTime(deprecation?.since ?? null),
    sunset_at: isoTime(deprecation?.sunset ?? null),
  } as const
}

function tableOf({ t }: CliContext, summaries: readonly ReturnType<typeof summaryOf>[]): string {
  const rows = [
    columns.map((column) => t(`cli.apiVersions.column.${column}`)),
    ...summaries.map((summary) => [
      `v${summary.version}`,
      t(`cli.apiVersions.state.${summary.state}`),
      ...[summary.customer_routes, summary.staff_routes, summary.deprecated_routes].map(String),
      summary.sunset_at?.slice(0, 10) ?? '-',
    ]),
  ]
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0))
  const lineOf = (row: string[]) => row.map((cell, column) => cell.padEnd(widthOf(column)))
  return rows.map((row) => lineOf(row).join('  ').trimEnd()).join('\n')
}

export function apiVersionsCommand(context: CliContext): Command {
  const { t, stdout } = context
  return new Command('api-versions')
    .description(t('cli.apiVersions.about'))
    .option('--json', t('cli.apiVersions.json'))
    .action(async ({ json }: { json?: boolean }, command: Command) => {
      const { server } = settingsFor(context, command)
      const routes = await listRoutes(server)
      const summaries = apiVersions.map((version) => summaryOf(version, routes, server.versions))
      stdout.write(`${json ? JSON.stringify(summaries, null, 2) : tableOf(context, summaries)}\n`)
    })
}
