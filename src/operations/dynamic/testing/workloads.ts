// Documents of any size, each with questions that say what they expect.

function numbered(stem: string, count: number): string[] {
  return Array.from({ length: count }, (_, i) => `${stem}${i}`);
}

/** Books are ordered and then bought. Asks that nobody shares a book, and that all can always be sold. */
export function shop(customerCount: number, bookCount: number, past: 'unsold' | 'unknown'): string {
  const [customers, books] = [numbered('c', customerCount), numbered('b', bookCount)];
  const calls = [
    ...customers.flatMap((customer) => books.map((book) => `buy(${customer}, ${book})`)),
    ...books.map((book) => `order(${book})`),
  ];
  const unshared = books.flatMap((book) =>
    customers.flatMap((one, i) =>
      customers
        .slice(0, i)
        .map((other) => `¬(bought(${one}, ${book}) ∧ bought(${other}, ${book}))`),
    ),
  );
  const sold = books.map((book) => `(∃bought⁻.Person)(${book})`);
  return [
    'Customer ≡ Person ⊓ ∃has.Card',
    'VIP ≡ Customer ⊓ ≥3 bought.Book',
    ...customers.map((customer) => `Customer(${customer})`),
    ...books.map((book) => `Book(${book})`),
    ...(past === 'unsold' ? sold.map((each) => `¬${each}`) : []),
    ...(past === 'unsold' ? books.map((book) => `¬InStore(${book})`) : []),
    'action buy(u, v) { pre Customer(u), InStore(v); post ¬InStore(v), bought(u, v) }',
    'action order(v) { pre ¬InStore(v), ¬(∃bought⁻.Person)(v); post InStore(v) }',
    `program any { ${calls.join(' | ')} }`,
    `? entails AG (${unshared.join(' ∧ ')}) expect ${past === 'unsold' ? 'yes' : 'no'}`,
    `? entails AG EF (${sold.join(' ∧ ')}) expect yes`,
    `? entails EF (${sold.join(' ∧ ')}) expect yes`,
  ].join('\n');
}

/** A binary counter with an unknown start comes to all ones. */
export function counter(width: number): string {
  const bits = numbered('Bit', width);
  const effects = bits.flatMap((bit, i) => {
    const carry = bits.slice(0, i).map((lower) => `${lower}(c) ∧ `);
    return [
      `post if ${carry.join('')}${bit}(c) then ¬${bit}(c)`,
      `post if ${carry.join('')}¬${bit}(c) then ${bit}(c)`,
    ];
  });
  return [
    `AllOnes ≡ ${bits.join(' ⊓ ')}`,
    `action inc { ${effects.join('; ')} }`,
    '? entails ⟨while ¬AllOnes(c) do inc⟩true expect yes',
  ].join('\n');
}

/** Each of so many things is sent left or right. */
export function choices(count: number): string {
  const things = numbered('x', count);
  const program = things.map((thing) => `(left(${thing}) | right(${thing}))`).join('; ');
  return [
    'Sent ≡ Left ⊔ Right',
    'action left(x) { post Left(x) }',
    'action right(x) { post Right(x) }',
    `? entails [${program}](${things.map((thing) => `Sent(${thing})`).join(' ∧ ')}) expect yes`,
  ].join('\n');
}

/**
 * Items are marked one by one, under a formula that reads each of those facts through
 * nested counting. Asks what holds at the end, and then whether it does a step earlier.
 */
export function tangle(count: number): string {
  const items = numbered('i', count);
  const calls = items.map((item) => `mark(${item})`);
  const goal = '(≤1 r.(≥2 r.¬Marked) ⊓ ∀r.∀r.Marked)(root)';
  return [
    `Item ⊑ {${items.join(', ')}}`,
    '(∀r.∀r.Item)(root)',
    'action mark(x) { post Marked(x) }',
    `? entails [${calls.join('; ')}]${goal} expect yes`,
    `? entails [${calls.slice(1).join('; ')}]${goal} expect no`,
  ].join('\n');
}
