import type { UserDetail } from '#shared/operator/endpoints'
import { useCore } from '../../../bridge/core'
import { useText } from '../../../i18n/text'
import { useToasts } from '../../../ui/toasts'

/** Each of these can be taken back, so each offers undo. */
export function useUserActions() {
  const t = useText()
  const core = useCore()
  const toasts = useToasts()

  async function announce(change: Promise<unknown>, text: string, undo: () => Promise<unknown>) {
    if (await toasts.attempt(change)) toasts.show({ text, undo })
  }

  return {
    /** It throws, so that its form can show what was refused. */
    async block({ id, name }: UserDetail, reason: string): Promise<void> {
      await core.call('users.block', { id, reason })
      const undo = () => core.call('users.unblock', { id })
      toasts.show({ text: t('operator.users.block.done', { name }), undo })
    },
    unblock: ({ id, name, block_reason }: UserDetail) =>
      announce(core.call('users.unblock', { id }), t('operator.users.unblocked', { name }), () =>
        core.call('users.block', { id, reason: block_reason ?? '' }),
      ),
    remove: ({ id, name }: UserDetail) =>
      announce(core.call('users.delete', { id }), t('operator.users.deleted', { name }), () =>
        core.call('users.restore', { id }),
      ),
    restore: ({ id, name }: UserDetail) =>
      announce(core.call('users.restore', { id }), t('operator.users.restored', { name }), () =>
        core.call('users.delete', { id }),
      ),
  }
}
