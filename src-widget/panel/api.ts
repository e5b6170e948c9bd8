import type {
  Announcement,
  FeedbackTicket,
  NewOwnTicket,
  OwnConversation,
  OwnTicketsAnswer,
  ProfileAnswer,
  RoadmapAnswer,
  VoteAnswer,
} from '#shared/customers/api'
import type { Loader, Method } from '../contract'
import type { Upload } from './files/draft-files'
import { createTransfers } from './files/transfers'
import { Problem, problemIn } from './problem'

const UPDATES = '/api/v1/announcements'
const TICKETS = '/api/v2/me/tickets'

export function createApi(loader: Loader) {
  async function call<Answer>(method: Method, path: string, body?: object): Promise<Answer> {
    const response = await loader.request(method, path, body)
    if (!response.ok) throw await problemIn(response)
    const answer: { json(): Promise<Answer> } = response
    return answer.json()
  }

  return {
    ...createTransfers(call),
    /** By id. They go on while another view is shown. */
    uploads: new Map<string, Upload>(),
    profile: () => call<ProfileAnswer>('GET', '/api/v2/me/profile'),
    updates: (page: number) => call<Announcement[]>('GET', `${UPDATES}?page=${page}`),
    readUpdate: (id: number) => call<Announcement>('POST', `${UPDATES}/${id}/read`),
    readAll: () => call<unknown>('POST', `${UPDATES}/read_all`),
    mute: (isMuted: boolean) => call<unknown>('POST', `${UPDATES}/opt_${isMuted ? 'out' : 'in'}`),
    roadmap: () => call<RoadmapAnswer>('GET', '/api/v1/roadmap'),
    similar: (text: string) =>
      call<FeedbackTicket[]>(
        'GET',
        `/api/v1/tickets?${new URLSearchParams({ similar_to: text }).toString()}`,
      ),
    vote: (id: number, isFor: boolean) =>
      call<VoteAnswer>(isFor ? 'POST' : 'DELETE', `/api/v1/tickets/${id}/vote`).catch(
        (error: unknown) => {
          throw error instanceof Problem && error.code === 'invalid'
            ? new Problem('not-votable')
            : error
        },
      ),
    tickets: (page: number) => call<OwnTicketsAnswer>('GET', `${TICKETS}?page=${page}`),
    conversation: (id: string) => call<OwnConversation>('GET', `${TICKETS}/${id}`),
    openTicket: (ticket: NewOwnTicket) => call<OwnConversation>('POST', TICKETS, ticket),
    reply: (ticketId: string, message: { id: string; body: string; attachment_ids: string[] }) =>
      call<OwnConversation>('POST', `${TICKETS}/${ticketId}/messages`, message),
  }
}

export type Api = ReturnType<typeof createApi>
