//! UCUM's prefixes together with the newer ones, and sets of them.

use crate::table::{PREFIXES, Prefix, PrefixId};

/// The SI prefixes of 2022, which UCUM 2.2 lacks.
static EXTRA_PREFIXES: [Prefix; 4] = [
    extra("Q", "quetta", 30),
    extra("R", "ronna", 27),
    extra("r", "ronto", -27),
    extra("q", "quecto", -30),
];

const fn extra(code: &'static str, name: &'static str, power: i8) -> Prefix {
    Prefix { code, case_insensitive_code: "", name, print_symbol: code, powers: (power, power) }
}

const COUNT: u8 = (PREFIXES.len() + EXTRA_PREFIXES.len()) as u8;

/// An index into UCUM's prefixes, followed by the newer ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AnyPrefix(u8);

/// The prefix that each ASCII letter is.
static BY_LETTER: [Option<AnyPrefix>; 128] = {
    let (mut table, mut index) = ([None; 128], 0);
    while index < COUNT {
        if let [letter] = AnyPrefix(index).prefix().code.as_bytes() {
            table[*letter as usize] = Some(AnyPrefix(index));
        }
        index += 1;
    }
    table
};

impl AnyPrefix {
    pub const MICRO: Self = Self::with_code(b"u");
    pub const MILLI: Self = Self::with_code(b"m");
    pub const MEGA: Self = Self::with_code(b"M");

    #[inline]
    pub const fn with_code(code: &[u8]) -> Self {
        match code {
            [letter] => BY_LETTER[*letter as usize].expect("no prefix has this letter"),
            _ => {
                let mut index = 0;
                while !matches!(Self(index).prefix().code.as_bytes(), [a, b] if *a == code[0] && *b == code[1])
                {
                    index += 1;
                }
                Self(index)
            }
        }
    }

    pub fn all() -> impl Iterator<Item = Self> {
        (0..COUNT).map(Self)
    }

    pub const fn prefix(self) -> &'static Prefix {
        match self.ucum() {
            Some(id) => id.prefix(),
            None => &EXTRA_PREFIXES[self.0 as usize - PREFIXES.len()],
        }
    }

    pub const fn ucum(self) -> Option<PrefixId> {
        if (self.0 as usize) < PREFIXES.len() { Some(PrefixId(self.0)) } else { None }
    }

    /// The prefix that is this one letter.
    #[inline]
    pub fn of_letter(letter: char) -> Option<Self> {
        *BY_LETTER.get(letter as usize)?
    }
}

impl From<PrefixId> for AnyPrefix {
    fn from(id: PrefixId) -> Self {
        Self(id.0)
    }
}

/// A set of prefixes, which may also hold "no prefix".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prefixes(pub u32);

impl Prefixes {
    pub const NONE: Self = Self(0);
    const BARE: u32 = 1 << COUNT;

    pub fn with(self, prefix: Option<AnyPrefix>) -> Self {
        Self(self.0 | prefix.map_or(Self::BARE, |prefix| 1 << prefix.0))
    }

    pub fn has(self, prefix: Option<AnyPrefix>) -> bool {
        self.with(prefix) == self
    }
}
