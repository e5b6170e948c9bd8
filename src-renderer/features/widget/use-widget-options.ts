import { computed } from 'vue'
import type { MutationArgs } from '#shared/sync/mutations'
import { useCore } from '../../bridge/core'
import { useQuery } from '../../bridge/use-query'
import { useDesk } from '../companies/desk'

type Changes = Omit<MutationArgs<'company.configureWidget'>, 'companyId'>

export function useWidgetOptions() {
  const core = useCore()
  const companyId = useDesk().account.company.id
  const { data: directory } = useQuery('company.directory', null)
  return {
    company: computed(() => directory.value?.company),
    save: (changes: Changes) => core.mutate('company.configureWidget', { companyId, ...changes }),
  }
}
