import { decode } from '../../formats/encoding.ts';
import type { SourceFile } from '../../formats/load.ts';
import { XmlReader, type XmlTag } from '../../formats/xml/reader.ts';
import { attributeOf } from '../../formats/xml/tree.ts';
import { folderOf, localPath } from './paths.ts';

export const CATALOG_NAME = 'catalog-v001.xml';

/** An OASIS XML catalog, as Protégé and ROBOT write it: where the files of imports lie. */
export class Catalog {
  /** The paths of the catalogs to consult next. */
  readonly next: string[] = [];
  private readonly places = new Map<string, string>();
  private readonly rewrites: { start: string; replacement: string }[] = [];

  /** Throws `InputError` if the file is not well formed. */
  constructor({ name, bytes }: SourceFile) {
    const xml = new XmlReader(decode(bytes, name).text, name);
    this.readEntries(xml, xml.root(), folderOf(name));
  }

  /** A path, or a URL. */
  placeOf(iri: string): string | undefined {
    const rewrite = this.rewrites
      .filter(({ start }) => iri.startsWith(start))
      .sort((left, right) => right.start.length - left.start.length)
      .at(0);
    return (
      this.places.get(iri) ?? (rewrite && rewrite.replacement + iri.slice(rewrite.start.length))
    );
  }

  private readEntries(xml: XmlReader, tag: XmlTag, outerFolder: string): void {
    const base = attributeOf(tag, 'base');
    const folder = base ? folderOf(localPath(base, outerFolder) ?? base) : outerFolder;
    const place = (attribute: string): string => {
      const reference = attributeOf(tag, attribute) ?? '';
      return localPath(reference, folder) ?? reference;
    };
    const name = attributeOf(tag, 'name') ?? '';
    const start = attributeOf(tag, 'uriStartString') ?? '';
    if (tag.name.local === 'uri' && !this.places.has(name)) this.places.set(name, place('uri'));
    if (tag.name.local === 'rewriteURI')
      this.rewrites.push({ start, replacement: place('rewritePrefix') });
    if (tag.name.local === 'nextCatalog') this.next.push(place('catalog'));
    for (let child = xml.child(tag); child !== undefined; child = xml.child(tag))
      this.readEntries(xml, child, folder);
  }
}
