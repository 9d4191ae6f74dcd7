import { firstWhere } from '../../../model/lists.ts';
import type { Span, Splice } from '../../../model/source.ts';
import { deletion, indentationAt, insertion } from '../../splicing.ts';
import type { TripleId } from '../graph.ts';
import type { Block, Frame, Layout, Place } from '../layout.ts';
import { Outline, type Description, type Property } from '../outline.ts';
import { owl, type TermId } from '../terms.ts';
import type { Dialect, FrameEdit } from './dialect.ts';
import type { Original } from './original.ts';
import type { Plan } from './plan.ts';

interface Site<Scope> {
  readonly block: Block<Scope>;
  readonly frame: Frame<Scope>;
}

const BLANK_LINE = /[^\S\r\n]*(?:\r\n?|\n)/y;
const ENDS_IN_BLANK_LINE = /(?:\r\n|\n|\r(?!\n))[^\S\r\n]*(?:\r\n?|\n)$/;

/** Decides where in the text each part of a plan happens. */
export class Placement<Scope> {
  private readonly edits = new Map<Frame<Scope>, FrameEdit & Site<Scope>>();
  /** The triples that stand inside something that is cut. */
  private readonly enclosed = new Set<TripleId>();
  /** The blocks of which nothing stays. */
  private readonly emptied = new Set<Block<Scope>>();
  /** The new blocks that go after each block, or in its place if it is emptied. */
  private readonly newBlocks = new Map<Block<Scope> | undefined, Description[]>();
  private readonly hosts = new Map<TermId, Site<Scope>>();

  constructor(
    private readonly text: string,
    private readonly layout: Layout<Scope>,
    private readonly dialect: Dialect<Scope>,
    private readonly original: Original,
    private readonly plan: Plan,
  ) {
    this.cutUnlabelled();
    for (const triple of [...plan.doomed].sort((left, right) => left - right)) this.cut(triple);
    plan.carryOver(this.enclosed);
    this.findHosts();
    const isReserved = (label: string): boolean => original.graph.findBlank(label) !== undefined;
    const outline = new Outline(plan.fresh, { nesting: dialect.nesting, isReserved });
    const homeless = [...outline.descriptions()].flatMap((each) => this.house(each));
    this.findEmptied();
    let previous: Block<Scope> | undefined;
    for (const description of homeless) {
      previous = this.neighbourOf(description, previous);
      if (this.newBlocks.get(previous)?.push(description) === undefined)
        this.newBlocks.set(previous, [description]);
    }
  }

  /** `undefined` if the text has no place for a new block. */
  splices(): Splice[] | undefined {
    const splices: Splice[] = [];
    for (const edit of this.edits.values()) {
      if (this.emptied.has(edit.block)) continue;
      for (const splice of this.dialect.edit(edit.frame, edit)) splices.push(splice);
    }
    for (const block of this.emptied)
      if (!this.newBlocks.has(block)) splices.push(this.blockDeletion(block));
    for (const [block, descriptions] of this.newBlocks) {
      const splice = this.blockInsertion(block, descriptions);
      if (splice === undefined) return undefined;
      splices.push(splice);
    }
    return splices;
  }

  /** A node without a label can only be given one by writing its block afresh. */
  private cutUnlabelled(): void {
    const { graph } = this.original;
    const { wantLabels } = this.plan;
    if (wantLabels.size === 0) return;
    graph.forEach((triple) => {
      if (!wantLabels.has(graph.subject(triple)) && !wantLabels.has(graph.object(triple))) return;
      const block = this.blockOf(triple);
      if (block === undefined || this.emptied.has(block)) return;
      this.emptied.add(block);
      for (const each of this.original.within(block)) this.enclosed.add(each);
    });
  }

  private cut(triple: TripleId): void {
    const site = this.enclosed.has(triple) ? undefined : this.siteOf(triple);
    if (site === undefined) return;
    this.editOf(site).cut.add(site.place);
    const { graph } = this.original;
    for (const each of this.original.within({ start: graph.start(triple), end: graph.end(triple) }))
      if (each > triple) this.enclosed.add(each);
  }

  private editOf(site: Site<Scope>): FrameEdit {
    const edit = this.edits.get(site.frame) ?? { ...site, cut: new Set(), additions: [] };
    this.edits.set(site.frame, edit);
    return edit;
  }

  /** For each subject of the plan, the frame that says most of it, if possible a top-level one. */
  private findHosts(): void {
    const { fresh } = this.plan;
    const subjects = new Set<TermId | undefined>();
    fresh.forEach((triple) => {
      const isSource = fresh.predicate(triple) === owl.annotatedSource;
      subjects.add(
        this.plan.counterpart(fresh, isSource ? fresh.object(triple) : fresh.subject(triple)),
      );
    });
    const rank = ({ block, frame }: Site<Scope>): number =>
      frame.places.length + (frame === block.frames[0] ? 0.5 : -1);
    for (const block of this.layout.blocks) {
      for (const frame of block.frames) {
        if (!subjects.has(frame.subject) || !this.isOpen(frame)) continue;
        const best = this.hosts.get(frame.subject);
        const site = { block, frame };
        if (rank(site) > 0 && (!best || rank(site) >= rank(best)))
          this.hosts.set(frame.subject, site);
      }
    }
  }

  private isOpen({ extensible, places }: Frame<Scope>): boolean {
    return extensible && places.length > 0 && !this.enclosed.has(places[0].triple);
  }

  /** Puts properties into frames of their subject, and returns what needs a block of its own. */
  private house({ subject, properties }: Description): Description[] {
    if (this.dialect.nesting === 'none')
      return properties.map((property) => ({ subject, properties: [property] }));
    const term = this.subjectOf(properties[0]);
    const homeless = properties.filter((property) => {
      const anchor = this.plan.anchorsOf(property.triple).at(0);
      const site = anchor === undefined ? undefined : this.siteOf(anchor);
      const fits = site !== undefined && site.frame.subject === term && this.isOpen(site.frame);
      const host = fits ? site : term === undefined ? undefined : this.hosts.get(term);
      if (host) this.editOf(host).additions.push({ property, at: fits ? site.place : undefined });
      return host === undefined;
    });
    return homeless.length === 0 ? [] : [{ subject, properties: homeless }];
  }

  private subjectOf({ triple }: Property): TermId | undefined {
    return this.plan.counterpart(this.plan.fresh, this.plan.fresh.subject(triple));
  }

  private findEmptied(): void {
    const edits = [...this.edits.values()];
    const growing = new Set(
      edits.filter((each) => each.additions.length > 0).map((each) => each.block),
    );
    const leaves = (triple: TripleId): boolean =>
      this.plan.doomed.has(triple) || this.enclosed.has(triple);
    for (const block of new Set(edits.map((each) => each.block)))
      if (!growing.has(block) && this.original.within(block).every(leaves)) this.emptied.add(block);
  }

  private neighbourOf(
    { properties }: Description,
    previous: Block<Scope> | undefined,
  ): Block<Scope> | undefined {
    const { plan } = this;
    const [{ triple }] = properties;
    const anchors = plan.anchorsOf(triple).flatMap((each) => this.blockOf(each) ?? []);
    const subject = plan.fresh.subject(triple);
    const about = plan.fresh.value(subject, owl.annotatedSource) ?? subject;
    const term = plan.counterpart(plan.fresh, about);
    return (
      anchors.find((block) => this.emptied.has(block) && !this.newBlocks.has(block)) ??
      anchors.at(0) ??
      (term === undefined ? undefined : this.hosts.get(term)?.block) ??
      (plan.fresh.isBlank(subject) && about !== subject ? previous : undefined) ??
      this.layout.blocks.at(-1)
    );
  }

  private blockOf(triple: TripleId): Block<Scope> | undefined {
    const { blocks } = this.layout;
    const offset = this.original.graph.start(triple);
    return blocks.at(firstWhere(blocks, ({ end }) => end > offset));
  }

  private siteOf(triple: TripleId): (Site<Scope> & { readonly place: Place }) | undefined {
    const block = this.blockOf(triple);
    const subject = this.original.graph.subject(triple);
    for (const frame of block?.frames ?? []) {
      if (frame.subject !== subject) continue;
      const { places } = frame;
      const place = places.at(firstWhere(places, (each) => each.triple >= triple));
      if (block !== undefined && place?.triple === triple) return { block, frame, place };
    }
    return undefined;
  }

  /** Where blank lines set the block off, one of them goes with it. */
  private blockDeletion(block: Span): Splice {
    const splice = deletion(this.text, block);
    BLANK_LINE.lastIndex = splice.end;
    const before = this.text.slice(Math.max(splice.start - 80, 0), splice.start);
    const isSetOff = ENDS_IN_BLANK_LINE.test(before) && BLANK_LINE.test(this.text);
    return isSetOff ? { ...splice, end: BLANK_LINE.lastIndex } : splice;
  }

  private blockInsertion(
    block: Block<Scope> | undefined,
    descriptions: readonly Description[],
  ): Splice | undefined {
    const { text, dialect } = this;
    const indent = block === undefined ? '' : indentationAt(text, block.start);
    const gap = (dialect.nesting === 'none' ? '\n' : '\n\n') + indent;
    const scope = block?.frames.at(0)?.scope;
    const blocks = descriptions.map((each) => dialect.block(each, indent, scope)).join(gap);
    if (block === undefined)
      return dialect.firstPlace === undefined
        ? undefined
        : insertion(dialect.firstPlace, `\n${blocks}\n`);
    if (this.emptied.has(block)) return { start: block.start, end: block.end, text: blocks };
    const { trailer } = dialect;
    if (trailer !== undefined) trailer.lastIndex = block.end;
    return insertion(trailer?.test(text) ? trailer.lastIndex : block.end, gap + blocks);
  }
}
