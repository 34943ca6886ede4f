/** The first few of a list, for a message. */
export function listed(items: string[], most = 5): string {
  const more = items.length > most ? ` and ${items.length - most} more` : ''
  return items.slice(0, most).join(', ') + more
}
