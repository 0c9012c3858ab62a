import picocolors from 'picocolors'

function colorsFor(stream: NodeJS.WriteStream) {
  const { NO_COLOR, TERM } = process.env
  return picocolors.createColors(stream.isTTY === true && !NO_COLOR && TERM !== 'dumb')
}

/** For text on standard output. */
export const colors = colorsFor(process.stdout)

/** For text on standard error, which may be a terminal when standard output is not. */
export const noteColors = colorsFor(process.stderr)
