import { AlarmClock, CircleCheck, CircleDashed, Clock, Inbox, User } from '@lucide/vue'

/** The views that have a link of their own. */
export const listedViews = [
  { view: 'needs-reply', icon: Inbox },
  { view: 'mine', icon: User },
  { view: 'unassigned', icon: CircleDashed },
  { view: 'waiting', icon: Clock },
  { view: 'snoozed', icon: AlarmClock },
  { view: 'resolved', icon: CircleCheck },
] as const
