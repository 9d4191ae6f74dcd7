export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

export interface XmlName {
  /** As written, with its prefix. */
  readonly qualified: string;
  /** Empty for a name in no namespace. */
  readonly namespace: string;
  readonly local: string;
  /** The namespace followed by the local part. */
  readonly iri: string;
}

/** The prefixes in force at an element. The default namespace has the empty prefix. */
export class Namespaces {
  private readonly names = new Map<string, XmlName>();

  constructor(
    /** What the element itself declares. */
    readonly declared: ReadonlyMap<string, string> = new Map([['xml', XML_NAMESPACE]]),
    private readonly outer?: Namespaces,
  ) {}

  namespaceOf(prefix: string): string | undefined {
    return this.declared.get(prefix) ?? this.outer?.namespaceOf(prefix);
  }

  /** Every prefix in force. */
  all(): Map<string, string> {
    return new Map([...(this.outer?.all() ?? []), ...this.declared]);
  }

  /** `undefined` if the prefix is not declared. */
  element(qualified: string): XmlName | undefined {
    const known = this.names.get(qualified);
    if (known !== undefined) return known;
    const colon = qualified.indexOf(':');
    const namespace =
      colon < 0 ? (this.namespaceOf('') ?? '') : this.namespaceOf(qualified.slice(0, colon));
    if (namespace === undefined) return undefined;
    const local = qualified.slice(colon + 1);
    const name = { qualified, namespace, local, iri: namespace + local };
    this.names.set(qualified, name);
    return name;
  }

  /** An attribute without a prefix is in no namespace, whatever the default. */
  attribute(qualified: string): XmlName | undefined {
    if (qualified.includes(':')) return this.element(qualified);
    return { qualified, namespace: '', local: qualified, iri: qualified };
  }
}
