import { element, icon, type Child } from '../../dom'
import { outlines } from '../icons'
import { outsideLink } from '../parts'
import type { Context } from '../view'
import { choiceGroup } from './choices'
import { categoriesIn, kindIn, kinds, priorities, priorityIn } from './ticket-draft'

export function kindChoice({ t, loader: { drafts } }: Context, onChange: () => void): HTMLElement {
  return choiceGroup({
    legend: t('suggest.kind'),
    look: 'kinds',
    choices: kinds.map((value) => ({
      value,
      label: [icon(outlines[value]), t(`kinds.${value}.name`)],
    })),
    chosen: [kindIn(drafts)],
    onChange([kind = '']) {
      drafts.set('ticket.kind', kind)
      onChange()
    },
  })
}

export function bugOptions({ t, loader: { drafts } }: Context): Child[] {
  const box = element('input', { type: 'checkbox', checked: !drafts.get('ticket.withoutContext') })
  box.addEventListener('change', () =>
    drafts.set('ticket.withoutContext', box.checked ? '' : 'yes'),
  )
  return [element('label', { class: 'check' }, box, t('suggest.context'))]
}

export function questionOptions({ t, profile, loader: { drafts } }: Context): Child[] {
  const categories = profile?.categories ?? []
  return [
    choiceGroup({
      legend: t('suggest.priority'),
      look: 'segments',
      choices: priorities.map((value) => ({ value, label: [t(`priorities.${value}`)] })),
      chosen: [priorityIn(drafts)],
      onChange: (chosen) => drafts.set('ticket.priority', chosen.join()),
    }),
    categories.length > 0 &&
      choiceGroup({
        legend: t('suggest.categories'),
        look: 'pills',
        choices: categories.map(({ id, name }) => ({ value: id, label: [name] })),
        chosen: categoriesIn(drafts),
        onChange: (chosen) => drafts.set('ticket.categories', chosen.join()),
      }),
  ]
}

/** hCaptcha asks for this where its box is not shown. */
export function captchaNotice({ t }: Context): HTMLElement {
  return element(
    'p',
    { class: 'facts' },
    t('suggest.captcha'),
    outsideLink('https://www.hcaptcha.com/privacy', '', t('suggest.captchaPrivacy')),
    outsideLink('https://www.hcaptcha.com/terms', '', t('suggest.captchaTerms')),
  )
}
