import type { ResolvedModel } from '@es-schema/schema'
import { useState } from 'preact/hooks'
import type { Args, SentRequest } from '../../protocol.js'
import { printCode, printJson } from '../data/print-value.js'
import { Dialog } from '../parts/dialog.js'

interface Props {
  readonly model: ResolvedModel
  readonly args: Args
  readonly request: SentRequest
  readonly onClose: () => void
}

export function CodeDialog({ model, args, request, onClose }: Props) {
  const query = new URLSearchParams(
    Object.entries(request.query).map(([name, value]) => [name, String(value)]),
  ).toString()
  return (
    <Dialog title="This view as code" onClose={onClose}>
      <div class="body">
        <Listing
          title="Client call"
          text={`const { hits, total } = await es.${model.property}.search(${printCode(args)})`}
        />
        <Listing
          title="Request"
          text={`${request.method} ${request.path}${query && `?${query}`}\n${printJson(request.body)}`}
        />
      </div>
    </Dialog>
  )
}

function Listing({ title, text }: { readonly title: string; readonly text: string }) {
  const [label, setLabel] = useState('Copy')
  const copy = () =>
    void navigator.clipboard.writeText(text).then(
      () => setLabel('Copied'),
      () => setLabel('The browser refused to copy'),
    )
  return (
    <section aria-label={title}>
      <div class="heading">
        <h3>{title}</h3>
        <button type="button" onClick={copy}>
          {label}
        </button>
      </div>
      <pre tabIndex={0}>{text}</pre>
    </section>
  )
}
