//! Splits a symbol into a prefix and an atom.

use super::atoms::CASE_INSENSITIVE_CODES;
use super::{ATOMS, AtomId, PREFIXES, PrefixId};
use crate::FOR_FIRMWARE;
use crate::column::Strings;
use crate::display::printer;
use crate::number::Magnitude;
use core::fmt;

/// Which of UCUM's two sets of codes a text uses.
#[derive(Clone, Copy, Debug)]
pub enum Case {
    Sensitive,
    /// It holds its codes, so that firmware links them only if it asks for [`Case::INSENSITIVE`].
    Insensitive(&'static Strings),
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
        if let Some(atom) = AtomId::find(code, case) {
            return Some(Self { prefix: None, atom });
        }
        if !FOR_FIRMWARE
            && case.is_sensitive()
            && let Some(&Some(prefix)) = ONE_LETTER_PREFIXES.get(usize::from(*code.first()?))
            && let Some(atom) = AtomId::find(&code[1..], case).filter(|atom| atom.is_metric())
        {
            return Some(Self { prefix: Some(prefix), atom });
        }
        // The prefixes of two letters end in these.
        let is_settled =
            !FOR_FIRMWARE && case.is_sensitive() && !matches!(code, [_, b'a' | b'i', ..]);
        if is_settled { None } else { Self::with_any_prefix(code, case, true) }
    }

    /// The quick way for a case-sensitive symbol of one to eight bytes, packed into one number. It
    /// misses the prefixes of two letters.
    #[inline]
    pub fn find_packed(key: u64, length: usize) -> Option<Self> {
        if let Some(atom) = INDEX.get(key) {
            return Some(Self { prefix: None, atom });
        }
        let rest = 8 * (length - 1);
        let prefix = ONE_LETTER_PREFIXES[(key >> rest) as usize % 128]?;
        let atom = INDEX.get(key & ((1 << rest) - 1)).filter(|atom| atom.is_metric())?;
        Some(Self { prefix: Some(prefix), atom })
    }

    /// Finds a prefix on an atom that takes none.
    #[inline]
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
        if let Some(prefix) = self.prefix { prefix.prefix().factor() } else { Magnitude::ONE }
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
    pub const INSENSITIVE: Self = Self::Insensitive(&CASE_INSENSITIVE_CODES);

    #[inline]
    pub fn is_sensitive(self) -> bool {
        matches!(self, Self::Sensitive)
    }

    fn pick(self, sensitive: &'static str, insensitive: &'static str) -> &'static [u8] {
        (if self.is_sensitive() { sensitive } else { insensitive }).as_bytes()
    }

    fn matches(self, a: &[u8], b: &[u8]) -> bool {
        if self.is_sensitive() { a == b } else { a.eq_ignore_ascii_case(b) }
    }
}

impl AtomId {
    pub fn code_in(self, case: Case) -> &'static str {
        match case {
            Case::Sensitive => self.code(),
            Case::Insensitive(codes) => codes.get(self.0.into()),
        }
    }

    pub fn find(code: &[u8], case: Case) -> Option<Self> {
        match case {
            Case::Sensitive => INDEX.get(pack(code)).filter(|id| id.code().as_bytes() == code),
            // Backwards, so that the shared codes give `L` and `[IU]`, not `l` and `[iU]`.
            Case::Insensitive(_) => (0..ATOMS.len() as u16)
                .map(Self)
                .rfind(|atom| case.matches(atom.code_in(case).as_bytes(), code)),
        }
    }

    /// Finds a case-sensitive code of up to eight bytes.
    #[inline]
    pub fn find_short(code: &[u8]) -> Option<Self> {
        // Leading zeros would not show in the key.
        matches!(code, [1..128, rest @ ..] if rest.len() < 8).then(|| INDEX.get(pack(code)))?
    }
}

const SLOTS: usize = if FOR_FIRMWARE { 512 } else { 1024 };

/// A hash table of the case-sensitive codes, with linear probing. A slot has the index of an atom,
/// or `u16::MAX` if it is free.
struct Index([u16; SLOTS]);

impl Index {
    #[inline]
    const fn get(&self, key: u64) -> Option<AtomId> {
        let mut slot = home(key);
        while (self.0[slot] as usize) < KEYS.len() {
            let atom = AtomId(self.0[slot]);
            if key
                == if FOR_FIRMWARE { pack(atom.code().as_bytes()) } else { KEYS[atom.0 as usize] }
            {
                return Some(atom);
            }
            slot = (slot + 1) % SLOTS;
        }
        None
    }
}

static KEYS: [u64; ATOMS.len()] = column!(ATOMS, |atom| pack(atom.code.as_bytes()));

static INDEX: Index = {
    let (mut slots, mut i) = ([u16::MAX; SLOTS], 0);
    while i < KEYS.len() {
        let mut slot = home(KEYS[i]);
        while slots[slot] != u16::MAX {
            assert!(KEYS[slots[slot] as usize] != KEYS[i], "two codes have one key");
            slot = (slot + 1) % SLOTS;
        }
        (slots[slot], i) = (i as u16, i + 1);
    }
    Index(slots)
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
#[inline]
#[expect(clippy::manual_rotate, reason = "a call is slow in a constant")]
const fn pack(code: &[u8]) -> u64 {
    let (mut key, mut i): (u64, usize) = (0, 0);
    while i < code.len() {
        (key, i) = ((key << 8 | key >> 56) ^ code[i] as u64, i + 1);
    }
    key | ((code.len() > 8) as u64) << 63
}

#[inline]
const fn home(key: u64) -> usize {
    (key.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SLOTS.ilog2())) as usize
}
