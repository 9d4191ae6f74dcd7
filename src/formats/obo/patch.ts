import {
  editedStatements,
  type Document,
  type DocumentEdit,
  type NewStatement,
  type Statement,
} from '../../model/document.ts';
import type { Entity } from '../../model/entities.ts';
import type { Splice } from '../../model/source.ts';
import type { Iri } from '../../model/vocabulary.ts';
import { whatOwlLacks } from '../owl-part.ts';
import { endOfTextBefore, insertion, lineStart, spliced } from '../splicing.ts';
import { Drafts } from './drafts.ts';
import { HeaderReader, identifiersOf } from './header.ts';
import { impliedByStanzas } from './implied.ts';
import { owlAxiomsLine, ownerOf, Placer, rankOf } from './placement.ts';
import { stanzasOf, type Line, type Stanza } from './stanzas.ts';

/** A stanza of the file, and what the edit does to it. */
interface Target {
  readonly stanza: Stanza;
  readonly idLine: Line;
  readonly statements: readonly Statement[];
  subject: Entity;
  /** The new text of a line; empty if it goes. */
  readonly rewritten: Map<Line, string>;
  readonly inserted: { readonly tag: string; readonly text: string }[];
}

/** Changes only the lines that state what the edit removes, and adds lines where the format wants them. */
export function patchObo(document: Document, edit: DocumentEdit): string | undefined {
  if (edit.added.some(({ axiom }) => whatOwlLacks(axiom) !== undefined)) return undefined;
  return new Patch(document, edit).text();
}

class Patch {
  private readonly header: Stanza;
  private readonly placer: Placer;
  private readonly drafts: Drafts;
  private readonly isImplied: (statement: Statement) => boolean;
  private readonly removed: ReadonlySet<Statement>;
  private readonly targets: Target[] = [];
  private readonly splices: Splice[] = [];
  /** Where the last `[Term]` ends. */
  private termsEnd: number;

  constructor(
    private readonly document: Document,
    private readonly edit: DocumentEdit,
  ) {
    [this.header] = stanzasOf(document.text);
    const identifiers = identifiersOf(document.text, this.header);
    const statements = editedStatements(document.statements, edit);
    this.placer = new Placer(identifiers, statements);
    this.isImplied = impliedByStanzas(document.header);
    this.drafts = new Drafts(this.placer, identifiers, statements, this.isImplied);
    this.removed = new Set(edit.removed);
    this.termsEnd = this.header.end;
  }

  text(): string {
    const { text } = this.document;
    this.findTargets();
    const homes = this.applyRemovals();
    const overflow = this.edit.added.filter((each) => {
      const owner = ownerOf(each.axiom);
      const home = homes
        .get(iriOf(owner) ?? '')
        ?.find(({ subject }) => typeof owner === 'string' || subject.kind === owner?.kind);
      return !(home === undefined ? this.drafts.take(each) : this.addToStanza(each, home));
    });
    this.patchHeader(overflow);
    for (const target of this.targets) this.patchStanza(target);
    for (const stanza of this.drafts.texts())
      this.splices.push(
        insertion(
          stanza.startsWith('[Term]') ? this.termsEnd : text.trimEnd().length,
          `\n\n${stanza}`,
        ),
      );
    return spliced(text, this.splices);
  }

  private findTargets(): void {
    const { text, statements } = this.document;
    const owners = new Set(this.edit.added.map(({ axiom }) => iriOf(ownerOf(axiom))));
    let next = 0;
    for (const stanza of stanzasOf(text)) {
      const first = next;
      while (next < statements.length && statements[next].start < stanza.end) next++;
      if (stanza.type === '[Term]') this.termsEnd = stanza.end;
      const own = statements.slice(first, next);
      const subject = own
        .map(({ axiom }) => axiom)
        .find((axiom) => axiom.kind === 'Declaration')?.entity;
      const idLine = stanza.lines.find(({ tag }) => tag === 'id');
      if (stanza.type === '' || subject === undefined || idLine === undefined) continue;
      if (owners.has(subject.iri) || own.some((each) => this.removed.has(each)))
        this.targets.push({
          stanza,
          idLine,
          statements: own,
          subject,
          rewritten: new Map(),
          inserted: [],
        });
    }
  }

  /** Marks the lines that go and follows renamed subjects. Returns the stanzas by their subject's IRI. */
  private applyRemovals(): Map<Iri, Target[]> {
    const successors = new Map(this.edit.added.map(({ axiom, replaces }) => [replaces, axiom]));
    const homes = new Map<Iri, Target[]>();
    for (const target of this.targets) {
      for (const statement of target.statements.filter((each) => this.removed.has(each))) {
        const successor = successors.get(statement);
        if (statement.start !== target.idLine.start)
          for (const line of linesOf(statement, target)) target.rewritten.set(line, '');
        else if (
          successor?.kind === 'Declaration' &&
          successor.entity.kind === target.subject.kind
        ) {
          target.subject = successor.entity;
          target.rewritten.set(
            target.idLine,
            `id: ${this.placer.speller.word(successor.entity.iri)}`,
          );
        }
      }
      homes.set(target.subject.iri, [...(homes.get(target.subject.iri) ?? []), target]);
    }
    return homes;
  }

  private addToStanza(statement: NewStatement, target: Target): boolean {
    const { axiom, annotations, replaces } = statement;
    if (axiom.kind === 'Declaration') {
      if (!target.rewritten.has(target.idLine))
        target.rewritten.set(target.idLine, `id:${target.idLine.value}`);
      return annotations.length === 0;
    }
    const place =
      replaces && linesOf(replaces, target).find((line) => target.rewritten.get(line) === '');
    if (place === undefined && this.isImplied(statement)) return true;
    const clause = this.placer.clauseOf(statement, target.subject, tagsOf(target));
    if (clause === undefined) return false;
    if (place === undefined) target.inserted.push(clause);
    else target.rewritten.set(place, clause.text);
    return true;
  }

  private patchStanza({ stanza, statements, rewritten, inserted }: Target): void {
    const { text, unmapped } = this.document;
    const isEmptied =
      inserted.length === 0 &&
      statements.every((each) => this.removed.has(each) || this.isImplied(each)) &&
      [...rewritten.values()].every((line) => line === '') &&
      !unmapped.some(({ start }) => start >= stanza.start && start < stanza.end);
    if (isEmptied) {
      this.splices.push({ start: endOfTextBefore(text, stanza.start), end: stanza.end, text: '' });
      return;
    }
    for (const [line, newText] of rewritten)
      this.splices.push(newText === '' ? lineRemoval(text, line) : { ...line, text: newText });
    for (const clause of inserted) {
      const before =
        stanza.lines.findLast(({ tag }) => rankOf(tag) <= rankOf(clause.tag)) ?? stanza.lines[0];
      this.splices.push(insertion(before.end, `\n${clause.text}`));
    }
  }

  /** A header line that loses a statement goes, and its other statements move to `owl-axioms:`. */
  private patchHeader(overflow: readonly Statement[]): void {
    const { text, statements, unmapped, blankPrefix } = this.document;
    const inHeader = statements.filter(({ start }) => start < this.header.end);
    const owlLine = this.header.lines.find(
      ({ tag, start }) => tag === 'owl-axioms' && !unmapped.some((part) => part.start === start),
    );
    const broken = new Set(
      inHeader.filter((each) => this.removed.has(each)).map(({ start }) => start),
    );
    if (overflow.length === 0 && broken.size === 0) return;
    for (const line of this.header.lines)
      if (line !== owlLine && broken.has(line.start)) this.splices.push(lineRemoval(text, line));

    const survivors = inHeader.filter(
      (each) =>
        !this.removed.has(each) && (broken.has(each.start) || each.start === owlLine?.start),
    );
    const reader = new HeaderReader(this.placer.annotations, blankPrefix);
    if (owlLine !== undefined) reader.read(owlLine);
    const [line] = owlAxiomsLine([...survivors, ...overflow], reader.remarks, blankPrefix) as (
      string | undefined
    )[];
    if (owlLine !== undefined)
      this.splices.push(
        line === undefined ? lineRemoval(text, owlLine) : { ...owlLine, text: line },
      );
    else if (line !== undefined)
      this.splices.push(
        insertion(this.header.end, this.header.end === 0 ? `${line}\n\n` : `\n${line}`),
      );
  }
}

function iriOf(owner: Entity | Iri | undefined): Iri | undefined {
  return typeof owner === 'object' ? owner.iri : owner;
}

/** The lines that make a statement: one, or those of a definition. */
function linesOf({ start, end }: Statement, { stanza }: Target): Line[] {
  const within = stanza.lines.filter((line) => line.start >= start && line.end <= end);
  return within.filter(({ tag }) => tag === within[0].tag);
}

function tagsOf({ stanza, rewritten, inserted }: Target): Set<string> {
  const lines = stanza.lines.map((line) => rewritten.get(line)?.split(':', 1)[0] ?? line.tag);
  return new Set([...lines, ...inserted.map(({ tag }) => tag)]);
}

/** Takes the line end before a line rather than the one after, where new lines may be inserted. */
function lineRemoval(text: string, line: Line): Splice {
  const start = lineStart(text, line.start);
  return {
    start: Math.max(start - (text.startsWith('\r\n', start - 2) ? 2 : 1), 0),
    end: line.end,
    text: '',
  };
}
