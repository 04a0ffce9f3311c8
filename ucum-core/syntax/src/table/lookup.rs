//! Splits a symbol into a prefix and an atom.

use super::{ATOMS, AtomId, PREFIXES, PrefixId};
use crate::number::Magnitude;
use core::fmt;

/// Which of UCUM's two sets of codes a text uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    Sensitive,
    Insensitive,
}

/// An atom, perhaps with a prefix. It prints as its case-sensitive code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Symbol {
    pub prefix: Option<PrefixId>,
    pub atom: AtomId,
}

impl Symbol {
    /// Finds a valid symbol. No atom's code is also a prefix and a metric atom, so the order of
    /// the two attempts does not matter.
    #[inline]
    pub fn find(code: &[u8], case: Case) -> Option<Self> {
        match AtomId::find(code, case) {
            Some(atom) => Some(Self { prefix: None, atom }),
            None => Self::prefixed(code, case, true),
        }
    }

    /// Finds a prefix on an atom that takes none.
    pub fn find_misprefixed(code: &[u8], case: Case) -> Option<Self> {
        Self::prefixed(code, case, false)
    }

    #[inline]
    fn prefixed(code: &[u8], case: Case, metric: bool) -> Option<Self> {
        let short = ONE_LETTER_PREFIXES.get(usize::from(*code.first()?)).copied().flatten();
        let found = short
            .filter(|_| case == Case::Sensitive)
            .and_then(|i| Self::split(PrefixId(i), &code[1..], case, metric));
        found.or_else(|| Self::with_any_prefix(code, case, metric))
    }

    #[inline(always)]
    fn split(prefix: PrefixId, rest: &[u8], case: Case, metric: bool) -> Option<Self> {
        let atom = AtomId::find(rest, case)?;
        (atom.atom().metric == metric).then_some(Self { prefix: Some(prefix), atom })
    }

    #[cold]
    fn with_any_prefix(code: &[u8], case: Case, metric: bool) -> Option<Self> {
        PrefixId::all().find_map(|prefix| {
            let wanted = case.pick(prefix.prefix().code, prefix.prefix().case_insensitive_code);
            let (start, rest) = code.split_at_checked(wanted.len())?;
            case.matches(start, wanted).then(|| Self::split(prefix, rest, case, metric))?
        })
    }

    #[inline]
    pub const fn prefix_factor(&self) -> Magnitude {
        if let Some(prefix) = self.prefix { prefix.prefix().factor } else { Magnitude::ONE }
    }

    pub fn prefix_code(&self) -> &'static str {
        self.prefix.map_or("", |prefix| prefix.prefix().code)
    }

    /// The prefix's name joined to the atom's.
    pub fn name(self) -> impl fmt::Display {
        let prefix = self.prefix.map_or("", |prefix| prefix.prefix().name);
        fmt::from_fn(move |f| write!(f, "{prefix}{}", self.atom.atom().name()))
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.prefix_code())?;
        f.write_str(self.atom.atom().code)
    }
}

impl Case {
    fn pick(self, sensitive: &'static str, insensitive: &'static str) -> &'static [u8] {
        (if self == Self::Sensitive { sensitive } else { insensitive }).as_bytes()
    }

    fn matches(self, a: &[u8], b: &[u8]) -> bool {
        if self == Self::Sensitive { a == b } else { a.eq_ignore_ascii_case(b) }
    }
}

impl AtomId {
    #[inline(always)]
    pub fn find(code: &[u8], case: Case) -> Option<Self> {
        if case == Case::Insensitive {
            return Self::find_any_case(code);
        }
        let key = pack(code);
        let mut slot = home(key);
        while let Some(id) = INDEX.atoms[slot] {
            if INDEX.keys[slot] == key && (code.len() < 8 || id.atom().code.as_bytes() == code) {
                return Some(id);
            }
            slot = (slot + 1) % SLOTS;
        }
        None
    }

    /// Searches backwards, so that the shared codes give `L` and `[IU]`, not `l` and `[iU]`.
    fn find_any_case(code: &[u8]) -> Option<Self> {
        let same =
            |atom: &super::Atom| atom.case_insensitive_code.as_bytes().eq_ignore_ascii_case(code);
        ATOMS.iter().rposition(same).map(|index| Self(index as u16))
    }
}

const SLOTS: usize = 1024;

/// A hash table of the case-sensitive codes, with linear probing.
struct Index {
    keys: [u64; SLOTS],
    atoms: [Option<AtomId>; SLOTS],
}

static INDEX: Index = {
    let mut index = Index { keys: [0; SLOTS], atoms: [None; SLOTS] };
    let mut i = 0;
    while i < ATOMS.len() {
        let key = pack(ATOMS[i].code.as_bytes());
        let mut slot = home(key);
        while index.atoms[slot].is_some() {
            slot = (slot + 1) % SLOTS;
        }
        (index.keys[slot], index.atoms[slot]) = (key, Some(AtomId(i as u16)));
        i += 1;
    }
    index
};

static ONE_LETTER_PREFIXES: [Option<u8>; 128] = {
    let mut table = [None; 128];
    let mut i = 0;
    while i < PREFIXES.len() {
        if let [letter] = PREFIXES[i].code.as_bytes() {
            table[*letter as usize] = Some(i as u8);
        }
        i += 1;
    }
    table
};

/// The length and the first seven bytes, which are the whole of a short code.
#[inline]
const fn pack(code: &[u8]) -> u64 {
    let (mut key, mut i) = (0, 0);
    while i < code.len() && i < 7 {
        key = key << 8 | code[i] as u64;
        i += 1;
    }
    key << 8 | if code.len() < 8 { code.len() as u64 } else { 8 }
}

#[inline]
const fn home(key: u64) -> usize {
    (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOTS.ilog2())) as usize
}
