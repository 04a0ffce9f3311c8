//! A base dimension as a value.

use super::BaseDimension;
use super::engine::terms::BaseKey;
use core::fmt;
use ucum_syntax::lenient::MAX_BASE_SYMBOL;
use ucum_syntax::names::{ARBITRARY, EXTRA};
use ucum_syntax::table::{ARBITRARY_BASES, base};

/// A base dimension as a value: one of the fixed ten, an arbitrary unit, or one that users add.
///
/// Bases sort in the order of dimension codes, and then by symbol. `Display` writes a base as a
/// dimension code does.
///
/// ```
/// use ucum_core::{Base, Length};
///
/// assert_eq!(Base::from_letter('L'), Some(Base::of::<Length>()));
/// assert_eq!(Base::LENGTH.position(), Some(1));
/// assert_eq!(Base::MASS.symbol(), "kg");
/// assert_eq!(Base::from_letter('X'), None);
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Base {
    /// The fixed bases, then the arbitrary ones, then pixels and memos. Added bases are `ADDED`.
    rank: u8,
    /// Padded with zeros.
    symbol: [u8; MAX_BASE_SYMBOL],
    /// For a base from `base_dimension!`, a hash of its type's path. Otherwise zero.
    tag: u64,
    /// Whether the symbol can be written without quotes.
    bare: bool,
}

const ADDED: u8 = u8::MAX;
const FIRST_EXTRA: usize = base::COUNT + ARBITRARY_BASES;
const BUILT_IN: usize = FIRST_EXTRA + EXTRA.len();

macro_rules! fixed_bases {
    ($($name:ident: $doc:literal)*) => {$(
        #[doc = $doc]
        pub const $name: Self = Self::built_in(base::$name);
    )*};
}

impl Base {
    fixed_bases! {
        MASS: "Mass, with the letter M and the unit `kg`."
        LENGTH: "Length, with the letter L and the unit `m`."
        ANGLE: "Angle, with the letter A and the unit `rad`."
        INFORMATION: "Information, with the letter D and the unit `By`."
        MONEY: "Money, with the letter C and the unit `XAU`, a troy ounce of gold."
        TIME: "Time, with the letter T and the unit `s`."
        CURRENT: "Electric current, with the letter I and the unit `A`."
        AMOUNT: "Amount of substance, with the letter N and the unit `mol`."
        TEMPERATURE: "Temperature, with the letter H (or Θ) and the unit `K`."
        LUMINOUS_INTENSITY: "Luminous intensity, with the letter J and the unit `cd`."
    }

    /// The value of a base dimension's type.
    pub const fn of<B: BaseDimension>() -> Self {
        <B::BaseKey as BaseKey>::BASE
    }

    /// The base with this letter in dimension codes. `Θ` is read as `H`.
    #[inline]
    pub fn from_letter(letter: char) -> Option<Self> {
        let letter = if letter == 'Θ' { 'H' } else { letter };
        base::LETTERS.iter().position(|known| known.starts_with(letter)).map(Self::built_in)
    }

    /// Its letter in dimension codes. Only the fixed ten have one.
    #[inline]
    pub fn letter(&self) -> Option<char> {
        base::LETTERS[self.position()?].chars().next()
    }

    /// The place of its letter in the order M L A D C T I N H J, from 0.
    #[inline]
    pub const fn position(&self) -> Option<usize> {
        if (self.rank as usize) < base::COUNT { Some(self.rank as usize) } else { None }
    }

    /// The symbol of its coherent unit.
    #[inline]
    pub fn symbol(&self) -> &str {
        let length = self.symbol.iter().position(|&byte| byte == 0).unwrap_or(MAX_BASE_SYMBOL);
        core::str::from_utf8(&self.symbol[..length]).unwrap_or_default()
    }

    #[inline]
    const fn new(rank: u8, text: &str, tag: u64, bare: bool) -> Self {
        let mut symbol = [0; MAX_BASE_SYMBOL];
        symbol.split_at_mut(text.len()).0.copy_from_slice(text.as_bytes());
        Self { rank, symbol, tag, bare }
    }

    #[inline]
    pub(crate) const fn built_in(rank: usize) -> Self {
        let symbol = match rank {
            ..base::COUNT => base::UNITS[rank],
            base::COUNT..FIRST_EXTRA => ARBITRARY[rank - base::COUNT].1,
            _ => EXTRA[rank - FIRST_EXTRA].1,
        };
        Self::new(rank as u8, symbol, 0, true)
    }

    #[inline]
    pub(crate) fn all_built_in() -> impl Iterator<Item = Self> {
        (0..BUILT_IN).map(Self::built_in)
    }

    /// The caller has checked the symbol.
    #[inline]
    pub(crate) const fn added(symbol: &str, tag: u64, bare: bool) -> Self {
        Self::new(ADDED, symbol, tag, bare)
    }

    /// The tag is stored in users' data, so this hash (64-bit FNV-1a, made odd) must never change.
    #[doc(hidden)]
    #[inline]
    pub const fn __declared(path: &str, symbol: &str, bare: bool) -> Self {
        let (mut hash, mut i) = (0xcbf2_9ce4_8422_2325_u64, 0);
        while i < path.len() {
            hash = (hash ^ path.as_bytes()[i] as u64).wrapping_mul(0x100_0000_01b3);
            i += 1;
        }
        Self::added(symbol, hash | 1, bare)
    }

    #[inline]
    pub(crate) const fn is(&self, other: &Self) -> bool {
        let mut i = 0;
        while i < MAX_BASE_SYMBOL && self.symbol[i] == other.symbol[i] {
            i += 1;
        }
        i == MAX_BASE_SYMBOL && self.rank == other.rank && self.tag == other.tag
    }

    #[inline]
    pub(crate) fn is_arbitrary(&self) -> bool {
        (base::COUNT..FIRST_EXTRA).contains(&self.rank.into())
    }

    #[inline]
    pub(crate) fn is_ucum(&self) -> bool {
        usize::from(self.rank) < FIRST_EXTRA && *self != Self::MONEY
    }

    /// The name of its type, if it is built in but not fixed.
    #[inline]
    pub(crate) fn open_name(&self) -> Option<&'static str> {
        let index = usize::from(self.rank).checked_sub(base::COUNT)?;
        ARBITRARY.iter().chain(&EXTRA).nth(index).map(|entry| entry.0)
    }

    /// Its unit within a unit's text.
    #[inline]
    pub(crate) fn unit_text(self, form: Form) -> impl fmt::Display {
        fmt::from_fn(move |f| match form {
            _ if self.is_ucum() => f.write_str(self.symbol()),
            Form::Shown if self.bare => f.write_str(self.symbol()),
            Form::Stored if self.tag != 0 => write!(f, "\"{}#{:016x}\"", self.symbol(), self.tag),
            _ => write!(f, "\"{}\"", self.symbol()),
        })
    }

    #[inline]
    pub(crate) fn label(self, form: Form) -> impl fmt::Display {
        fmt::from_fn(move |f| match self.position() {
            Some(position) => f.write_str(base::LETTERS[position]),
            None => write!(f, "{}", self.unit_text(form)),
        })
    }
}

/// How a base that UCUM lacks is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// By its symbol, for a reader who knows the bases.
    Shown,
    /// Quoted and tagged, so that the text alone identifies it.
    Stored,
}

impl fmt::Display for Base {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.label(Form::Stored).fmt(f)
    }
}

impl fmt::Debug for Base {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.label(Form::Shown))
    }
}
