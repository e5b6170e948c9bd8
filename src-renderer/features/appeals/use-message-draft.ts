import { useFormDraft } from '../outbox/use-form-draft'

/**
 * A draft that goes straight to the server. It keeps the id of its first attempt, so that sending
 * it again after a lost answer, even after a restart, makes one message.
 */
export function useMessageDraft(key: string) {
  const draft = useFormDraft(key)

  async function send<Answer>(
    call: (typed: { id: string; title: string; body: string }) => Promise<Answer>,
  ): Promise<Answer> {
    const { id = crypto.randomUUID(), title = '', body = '' } = draft.typed
    if (body) draft.set('id', id)
    const answer = await call({ id, title, body })
    // What was typed while the server was answering has not been sent.
    if ((draft.typed.body ?? '') === body) draft.clear()
    else draft.set('id', crypto.randomUUID())
    return answer
  }

  return { draft, send }
}
