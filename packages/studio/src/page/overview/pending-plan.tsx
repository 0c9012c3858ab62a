import type { Change, ModelPlan } from '@es-schema/runtime'
import { formatCount } from '@es-schema/schema'
import { callApi } from '../data/call-api.js'
import { useRequest } from '../data/use-request.js'
import { Failed, Loading } from '../parts/states.js'

const TONES = { 'in-place': 'good', rebuild: 'warn', lossy: 'bad', impossible: 'bad' }
const ACTIONS = {
  none: 'unchanged',
  create: 'is created',
  update: 'is updated in place',
  rebuild: 'is rebuilt',
  refuse: 'cannot be changed yet',
}

/** Planning counts rows, so it runs again only when the drift has changed. */
export function PendingPlan({ drift }: { readonly drift: string }) {
  const {
    value: plan,
    problem,
    reload,
  } = useRequest((signal) => callApi('plan', {}, signal), drift)
  return (
    <section aria-label="Pending plan">
      <h2>Pending plan</h2>
      {problem ? (
        <Failed problem={problem} onRetry={reload} />
      ) : !plan ? (
        <Loading what="the plan" />
      ) : plan.hasChanges ? (
        <>
          <p class="faint">
            This is what <code>es-schema push</code> would do.
          </p>
          {plan.pipelines && (
            <div class="card">
              <h3>Pipelines</h3>
              {plan.pipelines.map((change) => (
                <ChangeLine key={change.path} change={change} />
              ))}
            </div>
          )}
          {plan.models
            .filter(({ action }) => action !== 'none')
            .map((model) => (
              <ModelChanges key={model.model} plan={model} />
            ))}
        </>
      ) : (
        <p class="faint">Nothing to do: every index matches the schema.</p>
      )}
    </section>
  )
}

function ModelChanges({ plan }: { readonly plan: ModelPlan }) {
  return (
    <div class="card">
      <h3>
        {plan.model} {ACTIONS[plan.action]}
        {plan.rows !== undefined && <span class="faint"> · {formatCount(plan.rows, 'row')}</span>}
      </h3>
      {plan.changes.map((change) => (
        <ChangeLine key={change.path + change.reason} change={change} />
      ))}
      {plan.warnings.map((warning) => (
        <p key={warning} class="faint">
          {warning}
        </p>
      ))}
    </div>
  )
}

function ChangeLine({ change }: { readonly change: Change }) {
  return (
    <p>
      <span class={`badge ${TONES[change.class]}`}>{change.class}</span> <code>{change.path}</code>{' '}
      {change.reason}
      {change.rows !== undefined && ` (${formatCount(change.rows, 'row')})`}{' '}
      <span class="faint">{change.fix}</span>
    </p>
  )
}
