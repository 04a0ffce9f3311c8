//! UCUM's prefixes and atoms, and what each atom comes to in coherent SI units.

mod atoms;
#[cfg_attr(ucum_blank, path = "blank.rs")]
#[rustfmt::skip]
mod generated;
mod lookup;
mod prefixes;

pub use atoms::ATOMS;
pub use lookup::{Case, Symbol};
pub use prefixes::PREFIXES;

use crate::number::Magnitude;
use crate::scan::Scan;
use generated::{EXPONENTS, FACTORS, RESOLVED};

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
    /// The powers of 2 and of 5 that make its factor.
    pub powers: (i8, i8),
}

impl Prefix {
    #[inline]
    pub const fn factor(&self) -> Magnitude {
        Magnitude::new(1, 1, self.powers.0 as i32, self.powers.1 as i32, 0)
    }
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AtomKind {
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

static METRIC: [bool; ATOMS.len()] = column!(ATOMS, |atom| atom.metric);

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
        atoms::CODES.get(self.0 as usize)
    }

    /// Its names, with `|` between them.
    pub fn names(self) -> &'static str {
        atoms::NAMES.get(self.0.into())
    }

    /// Whether it takes a prefix.
    #[inline]
    pub const fn is_metric(self) -> bool {
        METRIC[self.0 as usize]
    }

    /// Its size in the coherent unit of its dimension. For a special atom, that of its proper unit.
    #[inline]
    pub const fn factor(self) -> Magnitude {
        let (above, below, two, five, pi) = FACTORS[RESOLVED[self.0 as usize].0 as usize];
        Magnitude::new(above as u128, below as u128, two as i32, five as i32, pi as i32)
    }

    #[inline]
    pub const fn exponents(self) -> &'static [i8; base::COUNT] {
        &EXPONENTS[RESOLVED[self.0 as usize].1 as usize]
    }

    #[inline]
    pub const fn kind(self) -> AtomKind {
        RESOLVED[self.0 as usize].2
    }

    /// The same exponents in the width of a dimension's, so that they add as one vector.
    #[inline]
    pub(crate) fn wide_exponents(self) -> &'static [i32; base::COUNT] {
        static WIDE: [[i32; base::COUNT]; EXPONENTS.len()] = column!(EXPONENTS, |narrow| {
            let (mut wide, mut at) = ([0; base::COUNT], 0);
            while at < base::COUNT {
                (wide[at], at) = (narrow[at] as i32, at + 1);
            }
            wide
        });
        &WIDE[usize::from(RESOLVED[usize::from(self.0)].1)]
    }
}

impl Atom {
    /// Its first name.
    pub fn name(&self) -> &'static str {
        self.names.before(self.names.place_of("|").unwrap_or(self.names.len()))
    }
}
