import { pathPartsOf } from '../../dynamics/programs/property.ts';
import type { Run } from '../../dynamics/programs/run.ts';
import { pathSentenceOf } from '../../dynamics/programs/verify.ts';
import { printerOf } from '../../formats/dl/printer.ts';
import type { Ontology } from '../../model/ontology.ts';
import type { Family, Reply } from '../operation.ts';
import { axiomsBlock } from '../report.ts';
import { inquire, type Inquiry } from './inquiry.ts';
import { breakageReason, initialBlocks, runBlocks, witnessOf } from './telling.ts';

export const PROGRAMS: Family = {
  answerers: {
    runs(question, context) {
      const inquiry = inquire(question, context);
      return inquiry && replyTo(inquiry, context.ontology);
    },
  },
};

function replyTo(inquiry: Inquiry, ontology: Ontology): Reply {
  const { subject, claim, finding } = inquiry;
  if (finding.kind === 'inconsistent')
    return { answer: 'inconsistent', reason: 'the document has no model' };
  if (finding.kind === 'none') {
    const answer = claim.mode === 'verify' ? 'yes' : 'no';
    if (!finding.vacuous) return { answer };
    const warning = `This is vacuous: ${subject.name} has no run.`;
    return { answer, blocks: [{ kind: 'warning', text: warning }], data: { warning } };
  }
  if (finding.ignored.length > 0)
    return {
      answer: 'unknown',
      reason: 'a run was found, but axioms that were set aside may rule it out',
      blocks: [axiomsBlock(finding.ignored)],
    };
  if (ontology.missingImports.length > 0)
    return {
      answer: 'unknown',
      reason: 'a run was found, but an import that is missing may rule it out',
    };
  return runReply(inquiry, finding.run, ontology);
}

function runReply({ subject, claim }: Inquiry, run: Run, ontology: Ontology): Reply {
  const printer = printerOf(ontology);
  const witness = witnessOf(run, printer);
  const blocks = [...initialBlocks(witness), ...runBlocks(witness)];
  if (run.breakage !== undefined)
    return {
      answer: 'ill-defined',
      reason: breakageReason(run.breakage, witness, printer),
      blocks,
      data: { witness },
    };
  const parts = pathPartsOf(pathSentenceOf(claim, subject));
  const dependsOnRun =
    !run.witness.search.property.goal.branches ||
    parts.some((part) => 'bounds' in part || part.kind === 'next');
  return {
    answer: claim.mode === 'verify' ? 'no' : 'yes',
    blocks: dependsOnRun ? blocks : initialBlocks(witness),
    data: { witness },
  };
}
