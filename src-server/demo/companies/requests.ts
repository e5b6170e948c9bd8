export interface Request {
  readonly name: string
  readonly hoursAgo: number
  readonly title: string
  readonly question: string
  readonly answer?: string
}

export const BICYCLE_SHOP: readonly Request[] = [
  {
    name: 'Gwen Ashby',
    hoursAgo: 70,
    title: 'Which frame size for 172 cm?',
    question: 'I am 172 cm tall, between the 52 and the 54 on your chart. Which would you take?',
    answer: 'The 52, if you like to sit upright. You can try both in the shop on any Saturday.',
  },
  {
    name: 'Tariq Mahmood',
    hoursAgo: 28,
    title: 'Moving my service to Friday',
    question: 'Something has come up on Wednesday. Is there a slot on Friday morning?',
    answer: 'We have 9:00 and 11:30 free. Which suits you?',
  },
  {
    name: 'Elsie Rowntree',
    hoursAgo: 19,
    title: 'Rear brake squeals after the first ride',
    question:
      'I collected the bike yesterday, and the rear brake squeals when wet. Is that normal?',
  },
  {
    name: 'Callum Reid',
    hoursAgo: 5,
    title: 'Pannier rack missing from my order',
    question: 'The box had the mudguards and the lights, but no rack. Is it coming separately?',
  },
  {
    name: 'Bea Lockwood',
    hoursAgo: 1,
    title: 'Invoice for my employer',
    question: 'My employer pays half of the bike. Could you send an invoice in their name?',
  },
]

export const PLANT_NURSERY: readonly Request[] = [
  {
    name: 'Marisa Teles',
    hoursAgo: 44,
    title: 'Yellow leaves on my new fern',
    question: 'The lower fronds turned yellow a week after it arrived. Am I watering too much?',
    answer: 'Probably not: it is settling in. Keep it away from the radiator, and cut those off.',
  },
  {
    name: 'Jonah Whitby',
    hoursAgo: 7,
    title: 'The pot arrived cracked',
    question: 'The olive tree is fine, but its clay pot has a crack down one side.',
  },
  {
    name: 'Alba Navarro',
    hoursAgo: 2,
    title: 'Do you deliver to Madeira?',
    question: 'The checkout does not take my postcode. Can you send two lemon trees to Funchal?',
  },
]

/** The last two came while the company was closed, as its customers can still write. */
export const PRINT_SHOP: readonly Request[] = [
  {
    name: 'Ingrid Solberg',
    hoursAgo: 260,
    title: 'Proof of our wedding invitations',
    question: 'Could we see a printed proof before you make all eighty?',
    answer: 'Of course. It goes in the post today, on the cotton paper that you chose.',
  },
  {
    name: 'Oskar Brevik',
    hoursAgo: 96,
    title: 'Reordering business cards',
    question: 'I need 200 more of the same cards, with my new phone number on them.',
  },
  {
    name: 'Thea Lunde',
    hoursAgo: 30,
    title: 'Is anyone there?',
    question: 'I ordered notebooks with our logo last week, and have had no delivery date.',
  },
]
