export const BANK = `Eligible ≡ ∃resident.{UK}
Proof ≡ Contract
Account ≡ Credit ⊔ NoCredit
parent_of(a, d)
resident(a, UK)
action power(x, y) { post holds(x, y), Contract(y) }
action bank(x, y) {
  pre Eligible(x), (∃holds.Proof)(x)
  post holds(x, y)
  post if (∃holds.Letter)(x) then Credit(y)
  post if ¬(∃holds.Letter)(x) then NoCredit(y)
}
action claim(x, y) { pre parent_of(x, y), (∃holds.Account)(x); post paid(x, y) }
`;

export const LIBRARY = `∃takes.Course ⊑ ∃access.Library
Course(cs)
Library(slub)
¬(∃access.Library)(dirk)
action bare { post takes(dirk, cs) }
action loose { post takes(dirk, cs); occlude gain access from {dirk} to Library }
action safe {
  pre Library(slub)
  post takes(dirk, cs); occlude gain access from {dirk} to Library
}
`;

export const BANK_QUESTIONS = `${BANK}
? achieves paid(a, d) by power(a, b); bank(a, c); claim(a, d) expect yes
? executable bank(a, c) expect no
? after bank(a, c) entails Account(c) expect yes
? after bank(a, c) entails Credit(c) expect no`;

export const LIBRARY_QUESTIONS = `${LIBRARY}
? weakly-consistent bare expect yes
? after bare entails false expect yes
? achieves takes(dirk, cs) by bare expect no
? after loose entails (∃access.Library)(dirk) expect yes
? after loose entails access(dirk, slub) expect no
? strongly-consistent loose expect no
? strongly-consistent safe expect yes`;
