import { createBirpc } from 'birpc'
import { inject, readonly, ref, type InjectionKey } from 'vue'
import type { ServerChoice } from '#shared/accounts/bridge'
import {
  endpoints,
  type EndpointAnswers,
  type EndpointInputs,
  type EndpointName,
} from '#shared/api/endpoints'
import { overChannel } from '#shared/bridge/channel'
import type {
  CommandInputs,
  CommandName,
  CoreApi,
  QueryAnswer,
  QueryInputs,
  QueryName,
  RendererApi,
} from '#shared/bridge/contract'
import { valueOf } from '#shared/problems/answer'
import { refusal } from '#shared/problems/problem'
import type { MutationArgs, MutationName } from '#shared/sync/mutations'
import { afterPaint } from '../ui/after-paint'
import { createChangeFeed } from './change-feed'
import { sharingCalls } from './shared-calls'
import type { Transport } from './transport'
import { waitingForUnlock } from './wait-for-unlock'

/** The renderer's only way to any data. A refusal arrives as a thrown `Refusal`. */
export function connectToCore(transport: Transport) {
  const changes = createChangeFeed(afterPaint)
  const connected = ref(true)
  const renderer: RendererApi = { changed: changes.announce }
  const rpc = createBirpc<CoreApi, RendererApi>(renderer, overChannel(transport))
  const { api, retry } = waitingForUnlock(sharingCalls(rpc))
  changes.listen((topics) => topics.includes('account') && retry())
  transport.onClose?.(() => {
    connected.value = false
    rpc.$close()
  })

  function explain(error: unknown): never {
    throw connected.value ? error : refusal('disconnected')
  }

  function ask<Name extends QueryName>(
    name: Name,
    args: QueryInputs[Name],
  ): Promise<QueryAnswer<Name>> {
    return api.query(name, args).catch(explain)
  }

  async function command<Name extends CommandName>(name: Name, args: CommandInputs[Name]) {
    return valueOf(await api.command(name, args).catch(explain))
  }

  /** With a server named, the call is a guest's, made before signing in. */
  async function call<Name extends EndpointName>(
    name: Name,
    input: EndpointInputs[Name],
    server?: ServerChoice,
  ): Promise<EndpointAnswers[Name]> {
    const answer = await (server
      ? command('server.callAsGuest', { name, input, server })
      : command('server.call', { name, input }))
    return endpoints[name].output.parse(answer)
  }

  return {
    connected: readonly(connected),
    ask,
    command,
    call,
    query: async <Name extends QueryName>(name: Name, args: QueryInputs[Name]) =>
      valueOf((await ask(name, args)).answer),
    /** Gives the mutation's id. The draft, if one is named, is cleared in the same commit. */
    mutate: <Name extends MutationName>(name: Name, args: MutationArgs<Name>, draftKey?: string) =>
      command('outbox.add', { name, args, draftKey }),
    onChange: changes.listen,
    holdChanges: changes.holdDuring,
  }
}

export type Core = ReturnType<typeof connectToCore>

export const coreKey: InjectionKey<Core> = Symbol('core')

export function useCore(): Core {
  const core = inject(coreKey)
  if (!core) throw new Error('The core has not been provided')
  return core
}
