import type { CoreApi, QueryAnswer, QueryInputs, QueryName } from '#shared/bridge/contract'

type Asked<Names extends QueryName = QueryName> = {
  [Name in Names]?: Map<string, Promise<QueryAnswer<Name>>>
}

/** Several parts of a screen often ask the same at the same moment, which then takes one call. */
export function sharingCalls(core: CoreApi): CoreApi {
  let asked: Asked = {}
  const forget = () => (asked = {})
  return {
    query<Name extends QueryName>(name: Name, args: QueryInputs[Name]) {
      const key = JSON.stringify(args)
      const byName: Asked<Name> = asked
      const ofName = (byName[name] ??= new Map<string, Promise<QueryAnswer<Name>>>())
      const answering = ofName.get(key) ?? core.query(name, args)
      ofName.set(key, answering)
      queueMicrotask(forget)
      return answering
    },
    command(name, args) {
      // What is asked after a command must see its effect.
      forget()
      return core.command(name, args)
    },
  }
}
