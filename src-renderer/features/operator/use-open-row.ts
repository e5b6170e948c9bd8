import { useRouter } from 'vue-router'
import { useShortcut } from '../../ui/shortcuts'
import type { useRouteFilter } from '../../ui/use-route-filter'
import { useRowKeys } from '../../ui/use-row-keys'

type Place = Pick<ReturnType<typeof useRouteFilter>, 'selectedId' | 'opening'>

/** The keys of a table whose open row shows in a pane. Gives the way to close that pane. */
export function useOpenRow(rows: () => readonly { id: string }[] | undefined, place: Place) {
  const router = useRouter()
  const close = () => router.push(place.opening())
  useShortcut('back', close)
  useRowKeys(
    rows,
    () => place.selectedId.value,
    ({ id }) => router.replace(place.opening(id)),
  )
  return close
}
