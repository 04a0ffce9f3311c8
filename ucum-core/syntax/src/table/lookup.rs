//! Splits a symbol into a prefix and an atom.

use super::{ATOMS, AtomId, CASE_INSENSITIVE_CODES, PREFIXES, PrefixId};
use crate::display::printer;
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
    pub const TEN: Self = Self::bare("10*");
    pub const PI: Self = Self::bare("[pi]");

    /// The atom with this code, for a constant.
    pub const fn bare(code: &str) -> Self {
        Self {
            prefix: None,
            atom: INDEX.get(pack(code.as_bytes())).expect("no atom has this code"),
        }
    }

    /// Finds a valid symbol. No atom's code is also a prefix and a metric atom, so the order of
    /// the two attempts does not matter.
    pub fn find(code: &[u8], case: Case) -> Option<Self> {
        let bare = AtomId::find(code, case).map(|atom| Self { prefix: None, atom });
        let short = || {
            let prefix = ONE_LETTER_PREFIXES
                .get(usize::from(*code.first()?))
                .filter(|_| case == Case::Sensitive)?;
            let atom = AtomId::find(&code[1..], case).filter(|atom| atom.is_metric())?;
            Some(Self { prefix: Some((*prefix)?), atom })
        };
        bare.or_else(short).or_else(|| Self::with_any_prefix(code, case, true))
    }

    /// The quick way for a case-sensitive symbol of one to eight bytes, packed into one number. It
    /// misses the prefixes of two letters.
    #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
    pub(crate) fn find_packed(key: u64, length: usize) -> Option<Self> {
        if let Some(atom) = INDEX.get(key) {
            return Some(Self { prefix: None, atom });
        }
        let rest = 8 * (length - 1);
        let prefix = ONE_LETTER_PREFIXES[(key >> rest) as usize % 128]?;
        let atom = INDEX.get(key & ((1 << rest) - 1)).filter(|atom| atom.is_metric())?;
        Some(Self { prefix: Some(prefix), atom })
    }

    /// Finds a prefix on an atom that takes none.
    pub fn find_misprefixed(code: &[u8], case: Case) -> Option<Self> {
        Self::with_any_prefix(code, case, false)
    }

    fn with_any_prefix(code: &[u8], case: Case, metric: bool) -> Option<Self> {
        PrefixId::all().find_map(|prefix| {
            let wanted = case.pick(prefix.prefix().code, prefix.prefix().case_insensitive_code);
            let (start, rest) = code.split_at_checked(wanted.len())?;
            let atom = case.matches(start, wanted).then(|| AtomId::find(rest, case))??;
            (atom.is_metric() == metric).then_some(Self { prefix: Some(prefix), atom })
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
        printer(move |f| write!(f, "{prefix}{}", self.atom.atom().name()))
    }
}

impl fmt::Display for Symbol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.prefix_code())?;
        f.write_str(self.atom.code())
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
    pub fn code_in(self, case: Case) -> &'static str {
        match case {
            Case::Sensitive => self.code(),
            Case::Insensitive => CASE_INSENSITIVE_CODES[usize::from(self.0)],
        }
    }

    pub fn find(code: &[u8], case: Case) -> Option<Self> {
        match case {
            Case::Sensitive => Self::find_short(code)
                .or_else(|| INDEX.get(pack(code)).filter(|id| id.code().as_bytes() == code)),
            Case::Insensitive => Self::find_any_case(code),
        }
    }

    /// Finds a case-sensitive code of up to eight bytes.
    #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
    pub fn find_short(code: &[u8]) -> Option<Self> {
        // Leading zeros would not show in the key.
        matches!(code, [1..128, rest @ ..] if rest.len() < 8).then(|| INDEX.get(pack(code)))?
    }

    /// Searches backwards, so that the shared codes give `L` and `[IU]`, not `l` and `[iU]`.
    fn find_any_case(code: &[u8]) -> Option<Self> {
        let same = |own: &&str| own.as_bytes().eq_ignore_ascii_case(code);
        CASE_INSENSITIVE_CODES.iter().rposition(same).map(|index| Self(index as u16))
    }
}

const SLOTS: usize = 1024;

/// A hash table of the case-sensitive codes, with linear probing.
struct Index {
    /// The index of an atom, or `u16::MAX` in a free slot.
    slots: [u16; SLOTS],
    keys: [u64; ATOMS.len()],
}

impl Index {
    #[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
    const fn get(&self, key: u64) -> Option<AtomId> {
        let mut slot = home(key);
        while (self.slots[slot] as usize) < self.keys.len() {
            if self.keys[self.slots[slot] as usize] == key {
                return Some(AtomId(self.slots[slot]));
            }
            slot = (slot + 1) % SLOTS;
        }
        None
    }
}

static INDEX: Index = {
    let mut index = Index { slots: [u16::MAX; SLOTS], keys: [0; ATOMS.len()] };
    let mut i = 0;
    while i < ATOMS.len() {
        let key = pack(ATOMS[i].code.as_bytes());
        assert!(index.get(key).is_none(), "two codes have one key");
        let mut slot = home(key);
        while index.slots[slot] != u16::MAX {
            slot = (slot + 1) % SLOTS;
        }
        (index.slots[slot], index.keys[i]) = (i as u16, key);
        i += 1;
    }
    index
};

static ONE_LETTER_PREFIXES: [Option<PrefixId>; 128] = {
    let mut table = [None; 128];
    let mut i = 0;
    while i < PREFIXES.len() {
        if let [letter] = PREFIXES[i].code.as_bytes() {
            table[*letter as usize] = Some(PrefixId(i as u8));
        }
        i += 1;
    }
    table
};

/// The bytes of a code of up to eight. A longer one wraps round, and its top bit, which ASCII
/// lacks, keeps it from passing for a short one.
#[cfg_attr(not(any(debug_assertions, target_os = "none")), inline(always))]
const fn pack(code: &[u8]) -> u64 {
    let (mut key, mut i): (u64, usize) = (0, 0);
    while i < code.len() {
        (key, i) = (key.rotate_left(8) ^ code[i] as u64, i + 1);
    }
    key | ((code.len() > 8) as u64) << 63
}

#[inline]
const fn home(key: u64) -> usize {
    (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOTS.ilog2())) as usize
}
