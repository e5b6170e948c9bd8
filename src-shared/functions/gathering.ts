/** Gives a function that collects its arguments until `later` calls back, and hands them on as one. */
export function gathering<Item>(use: (items: Item[]) => void, later: (flush: () => void) => void) {
  const items: Item[] = []
  return (item: Item): void => {
    if (items.push(item) === 1) later(() => use(items.splice(0)))
  }
}
