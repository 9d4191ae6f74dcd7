import { GitCompareArrows, ListChecks } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Verdict } from '../../dynamics/temporal/monitor.ts';
import type { WatchView } from '../../worker/requests/temporal.ts';
import { compare } from '../diff/comparison.ts';
import { useEngine } from '../engine/use-engine.ts';
import { useWorkspace } from '../state/workspace.ts';
import { Awaited } from '../ui/awaited.tsx';
import { Blocks } from '../ui/blocks.tsx';
import { Button } from '../ui/button.tsx';
import { Empty, Notice } from '../ui/notice.tsx';
import { checkRule, useRule } from './rule.ts';
import { VERDICT_TONES, VerdictStrip } from './verdict-strip.tsx';
import '../time/time.css';
import './temporal.css';

const WORDS = { inconclusive: 'not broken', violated: 'broken', satisfied: 'met' };

const MEANINGS: Record<Verdict, string> = {
  inconclusive: 'No version has broken the rule so far.',
  satisfied: 'The rule is met, and no later version can break it.',
  violated: 'The rule is broken.',
  inconsistent: 'The rule cannot be followed through these versions.',
  unknown: 'It is not known whether the rule holds',
};

function Outcome({ view }: { readonly view: WatchView }): ReactNode {
  const { judgements, breach } = view;
  const versions = useWorkspace((state) => state.versions);
  const { verdict, reason } = judgements[judgements.length - 1];
  const sideAt = (step: number): Parameters<typeof compare>[0] =>
    step < versions.length ? `version ${versions[step].id}` : 'now';
  const diff = breach && breach.step > 0 && (
    <Button
      icon={GitCompareArrows}
      onClick={() => compare(sideAt(breach.step - 1), sideAt(breach.step))}
    >
      Show the whole diff
    </Button>
  );
  return (
    <div className="scroll">
      <div className="padded stack" role="status">
        <Notice tone={verdict === 'inconclusive' ? 'added' : VERDICT_TONES[verdict]} actions={diff}>
          {MEANINGS[verdict]}
          {reason && `, because ${reason}.`}
        </Notice>
        {breach && <Blocks blocks={breach.blocks} />}
      </div>
      <VerdictStrip view={view} words={WORDS} />
    </div>
  );
}

function RuleForm({ rule }: { readonly rule: string }): ReactNode {
  const [text, setText] = useState(rule);
  return (
    <form
      className="toolbar"
      onSubmit={(event) => {
        event.preventDefault();
        checkRule(text.trim());
      }}
    >
      <input
        className="input grow time-code"
        aria-label="Rule"
        placeholder="always (Penguin SubClassOf Bird)"
        spellCheck={false}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Button type="submit" look="primary">
        Check
      </Button>
    </form>
  );
}

/** A rule followed through the history, in which each axiom means "follows from that version". */
export default function RuleView(): ReactNode {
  const rule = useRule() ?? '';
  const asked = useEngine('temporal.history', rule === '' ? undefined : { rule }, {
    lane: 'job',
    label: 'Checking the rule',
  });
  return (
    <div className="pane">
      <RuleForm key={rule} rule={rule} />
      {rule === '' ? (
        <Empty icon={ListChecks} title="Check a rule against the history">
          <p>
            <code>always (A ⊑ B)</code> says that it follows from every version.
          </p>
          <p>
            <code>always ((A ⊑ B) → always (A ⊑ B))</code> says that once it follows, it stays.
          </p>
        </Empty>
      ) : (
        <Awaited asked={asked} label="Reading the versions">
          {(view) => <Outcome view={view} />}
        </Awaited>
      )}
    </div>
  );
}
