import { endpoint, noAnswer, noInput } from '../api/endpoint'

export const companyEndpoints = {
  'company.leave': endpoint({
    method: 'DELETE',
    path: 'membership',
    permission: 'company.view',
    despiteBlock: true,
    input: noInput,
    output: noAnswer,
  }),
}
