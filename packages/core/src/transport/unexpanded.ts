const REFERENCE = /\$\{[A-Za-z_]\w*(:?-[^}]*)?\}/

/** Whether the text holds a `${NAME}`, which `node --env-file` and dotenv leave as it is. */
export function isUnexpanded(text: string | undefined): boolean {
  return REFERENCE.test(text ?? '')
}

/** A sentence to add to an error about this text. It does not quote the text, which may be a secret. */
export function unexpandedHint(text: string, subject = 'It'): string {
  return isUnexpanded(text)
    ? ` ${subject} holds a \`\${NAME}\` that was not expanded: write the value out, or set the variable in the shell.`
    : ''
}
