import type { Translate } from '#shared/i18n/catalog'
import type { SyncStatus } from '#shared/sync/bridge'

export function describeStatus(
  t: Translate,
  { connection, pending, download }: SyncStatus,
): string {
  if (connection === 'online' && download) return t('sync.downloading')
  if (connection === 'online' && pending > 0) return t('sync.sending', { count: pending })
  const state = t(`sync.connection.${connection}`)
  return pending > 0 ? t('sync.queued', { state, count: pending }) : state
}
