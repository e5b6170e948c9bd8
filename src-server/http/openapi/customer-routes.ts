import { z } from 'zod'
import { chunkSchema, progressSchema } from '#shared/attachments/transfer'
import {
  announcement,
  card,
  feedback,
  identity,
  notification,
  ownConversation,
  ownTickets,
  profile,
  roadmap,
  state,
} from './customer-answers'
import { CREATES_OR_FINDS, type Descriptions } from './description'

const marked = z.object({ marked: z.int() })
const muting = state.pick({ opted_out: true })
const vote = card.pick({ id: true, votes_count: true, voted_by_me: true })
const unread = z.object({ unread_count: z.int() })
const recent = unread.extend({ data: z.array(notification) })
const notifications = recent.extend({
  page: z.int(),
  per_page: z.int(),
  next_page: z.int().nullable(),
  total: z.int(),
})
const written = { answer: ownConversation, ...CREATES_OR_FINDS }

export const customerRoutes: Descriptions = {
  'POST /api/v1/identity': { id: 'v1.identify', answer: identity },
  'GET /api/v1/state': { id: 'v1.state', answer: state },
  'GET /api/v1/announcements': { id: 'v1.listAnnouncements', answer: z.array(announcement) },
  'GET /api/v1/announcements/:id': { id: 'v1.getAnnouncement', answer: announcement },
  'POST /api/v1/announcements/:id/read': { id: 'v1.markRead', answer: announcement },
  'POST /api/v1/announcements/read_all': { id: 'v1.markAllRead', answer: marked },
  'POST /api/v1/announcements/opt_out': { id: 'v1.optOut', answer: muting },
  'POST /api/v1/announcements/opt_in': { id: 'v1.optIn', answer: muting },
  'GET /api/v1/tickets': { id: 'v1.listTickets', answer: z.array(feedback) },
  'GET /api/v1/tickets/:id': { id: 'v1.getTicket', answer: feedback },
  'POST /api/v1/tickets': { id: 'v1.createTicket', answer: feedback, statuses: [201] },
  'POST /api/v1/tickets/:id/vote': { id: 'v1.vote', answer: vote },
  'DELETE /api/v1/tickets/:id/vote': { id: 'v1.removeVote', answer: vote },
  'GET /api/v1/roadmap': { id: 'v1.roadmap', answer: roadmap },

  'GET /api/v2/me/profile': { id: 'me.profile', answer: profile },
  'GET /api/v2/me/tickets': { id: 'me.listTickets', answer: ownTickets },
  'GET /api/v2/me/tickets/:id': { id: 'me.getTicket', answer: ownConversation },
  'POST /api/v2/me/tickets': { id: 'me.createTicket', ...written },
  'POST /api/v2/me/tickets/:id/messages': { id: 'me.addMessage', ...written },

  'POST /api/v2/me/attachments': { id: 'me.beginUpload', answer: progressSchema },
  'POST /api/v2/me/attachments/:id/chunks': { id: 'me.putChunk', answer: progressSchema },
  'GET /api/v2/me/attachments/:id': { id: 'me.download', answer: '*/*' },
  'GET /api/v2/me/attachments/:id/chunks/:position': { id: 'me.getChunk', answer: chunkSchema },

  'GET /api/v2/me/notifications': { id: 'me.listNotifications', answer: notifications },
  'GET /api/v2/me/notifications/unread-count': { id: 'me.countUnread', answer: unread },
  'GET /api/v2/me/notifications/recent': { id: 'me.recentNotifications', answer: recent },
  'POST /api/v2/me/notifications/:id/read': { id: 'me.markRead', answer: notification },
  'POST /api/v2/me/notifications/read-all': { id: 'me.markAllRead', answer: marked },
}
