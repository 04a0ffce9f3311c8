//! UCUM's prefixes and atoms, and what each atom comes to in coherent SI units.

mod atoms;
mod lookup;
mod prefixes;
mod resolved;

pub use atoms::ATOMS;
pub use lookup::{Case, Symbol};
pub use prefixes::PREFIXES;

use crate::number::Magnitude;

/// The fixed bases, as indexes into an array of exponents. This is the order of dimension codes.
pub mod base {
    pub const MASS: usize = 0;
    pub const LENGTH: usize = 1;
    pub const ANGLE: usize = 2;
    pub const INFORMATION: usize = 3;
    pub const MONEY: usize = 4;
    pub const TIME: usize = 5;
    pub const CURRENT: usize = 6;
    pub const AMOUNT: usize = 7;
    pub const TEMPERATURE: usize = 8;
    pub const LUMINOUS_INTENSITY: usize = 9;
    pub const COUNT: usize = 10;

    pub const LETTERS: [&str; COUNT] = ["M", "L", "A", "D", "C", "T", "I", "N", "H", "J"];
    pub const UNITS: [&str; COUNT] = ["kg", "m", "rad", "By", "XAU", "s", "A", "mol", "K", "cd"];
}

/// The bases that arbitrary atoms make. `[IU]` and `[iU]` share one.
pub const ARBITRARY_BASES: usize = 40;

#[derive(Debug)]
pub struct Prefix {
    pub code: &'static str,
    pub case_insensitive_code: &'static str,
    pub name: &'static str,
    pub print_symbol: &'static str,
    pub factor: Magnitude,
}

/// An atom as the standard states it.
#[derive(Debug)]
pub struct Atom {
    pub code: &'static str,
    pub case_insensitive_code: &'static str,
    /// Whether it takes a prefix.
    pub metric: bool,
    /// The standard's section for it. A base unit has the class `base`.
    pub class: &'static str,
    /// Its names, with `|` between them.
    pub names: &'static str,
    /// In plain text: `_` starts a subscript and `^` a superscript. It may be empty.
    pub print_symbol: &'static str,
    pub property: &'static str,
    pub definition: Definition,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Definition {
    /// One of UCUM's seven base units, with the letter of its dimension.
    Base(char),
    /// A number times a term.
    Linear(&'static str, &'static str),
    /// A function of the ratio to a number times a term.
    Special(Function, &'static str, &'static str),
    /// A unit that a procedure defines. Its term is `1`, or the atom that it is another code for.
    Arbitrary(&'static str),
}

/// The functions of special units.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Function {
    Cel,
    DegF,
    DegRe,
    Ln,
    Lg,
    LgTimes2,
    Ld,
    Ph,
    HpX,
    HpC,
    HpM,
    HpQ,
    TanTimes100,
    Sqrt,
}

/// What an atom's definition comes to. For a special atom, this describes its proper unit.
///
/// Its parts are references, so that the atoms that share one share its bytes.
#[derive(Debug)]
pub struct Resolved {
    /// Its size in the coherent unit of its dimension.
    pub factor: &'static Magnitude,
    pub exponents: &'static [i32; base::COUNT],
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Plain,
    /// It counts moles.
    Moles,
    /// It counts equivalents, which UCUM takes for moles.
    Equivalents,
    Special(Function),
    /// It is the unit of the arbitrary base with this index.
    Arbitrary(u8),
}

/// An index into [`PREFIXES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PrefixId(pub u8);

impl PrefixId {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..PREFIXES.len() as u8).map(Self)
    }

    #[inline]
    pub const fn prefix(self) -> &'static Prefix {
        &PREFIXES[self.0 as usize]
    }
}

/// One column of [`ATOMS`] as a table of its own, so that firmware links only the columns it uses.
macro_rules! column {
    (|$atom:ident| $value:expr) => {{
        let $atom = &ATOMS[0];
        let (mut column, mut i) = ([$value; ATOMS.len()], 0);
        while i < ATOMS.len() {
            let $atom = &ATOMS[i];
            (column[i], i) = ($value, i + 1);
        }
        column
    }};
}

static CODES: [(&str, bool); ATOMS.len()] = column!(|atom| (atom.code, atom.metric));
static CASE_INSENSITIVE_CODES: [&str; ATOMS.len()] = column!(|atom| atom.case_insensitive_code);

/// An index into [`ATOMS`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AtomId(pub u16);

impl AtomId {
    pub fn all() -> impl Iterator<Item = Self> + Clone {
        (0..ATOMS.len() as u16).map(Self)
    }

    #[inline]
    pub const fn atom(self) -> &'static Atom {
        &ATOMS[self.0 as usize]
    }

    #[inline]
    pub const fn code(self) -> &'static str {
        CODES[self.0 as usize].0
    }

    /// Whether it takes a prefix.
    #[inline]
    pub const fn is_metric(self) -> bool {
        CODES[self.0 as usize].1
    }

    #[inline]
    pub const fn resolved(self) -> &'static Resolved {
        &resolved::RESOLVED[self.0 as usize]
    }
}

impl Atom {
    /// Its first name.
    pub fn name(&self) -> &'static str {
        self.names.split('|').next().unwrap_or_default()
    }
}
