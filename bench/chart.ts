import type { BenchRow } from './measure.js'
import { asShown } from './report.js'

const [WIDTH, LABELS, LINE, TOP] = [880, 400, 40, 44]
const TICKS = [0.25, 0.5, 1, 2, 5, 10, 20]

/** An SVG with a bar for each race: how many times as fast as its baseline, on a log scale. */
export function drawChart(all: readonly BenchRow[]): string {
  const rows = all.map(asShown).filter(({ quantity }) => quantity === 'speed')
  const gains = rows.flatMap((row) => row.spread)
  const [least, most] = [Math.min(...gains, 0.7), Math.max(...gains, 2)]
  const x = (value: number) =>
    Math.round(LABELS + ((WIDTH - LABELS - 70) * Math.log(value / least)) / Math.log(most / least))
  const bottom = TOP + rows.length * LINE

  const ticks = TICKS.filter((tick) => tick >= least && tick <= most).map(
    (tick) =>
      `<path d="M${x(tick)} ${TOP}V${bottom}" stroke="${tick === 1 ? '#57606a' : '#d8dee4'}"/>` +
      `<text x="${x(tick)}" y="${bottom + 18}" text-anchor="middle">${tick}×</text>`,
  )
  const bars = rows.map((row, at) => {
    const y = TOP + at * LINE + LINE / 2
    const [from, to] = [x(1), x(row.ratio)].sort((a, b) => a - b)
    const [low, high] = row.spread.map(x)
    return (
      `<text x="${LABELS - 10}" y="${y - 2}" text-anchor="end">${escapeText(row.work)}</text>` +
      `<text x="${LABELS - 10}" y="${y + 12}" text-anchor="end" font-size="11" fill="#57606a">beside ${escapeText(row.beside)}</text>` +
      `<rect x="${from}" y="${y - 8}" width="${Math.max(1, to - from)}" height="16" fill="#1f8a9e"/>` +
      `<path d="M${low} ${y}H${high}" stroke="#1f2328"/>` +
      `<text x="${Math.max(high, to) + 8}" y="${y + 4}" font-weight="600">${row.ratio.toFixed(2)}×</text>`
    )
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 32}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    '<text x="16" y="24" font-weight="600">Times as fast as the baseline (log scale; thin lines span the rounds)</text>',
    ...ticks,
    ...bars,
    '</svg>\n',
  ].join('\n')
}

function escapeText(text: string): string {
  return text.replaceAll('`', '').replaceAll('&', '&amp;').replaceAll('<', '&lt;')
}
