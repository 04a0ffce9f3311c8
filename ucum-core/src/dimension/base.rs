//! A base dimension as a value.

use super::BaseDimension;
use super::engine::terms::BaseKey;
use core::fmt;
use ucum_exact::dimension::{BaseId, Form};
use ucum_exact::display::printer;
use ucum_exact::table::base;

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
pub struct Base(pub(crate) BaseId);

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
    ///
    /// ```
    /// # use ucum_core::prelude::*;
    /// assert_eq!(ucum_core::Base::of::<Mass>().symbol(), "kg");
    /// ```
    pub const fn of<B: BaseDimension>() -> Self {
        <B::BaseKey as BaseKey>::BASE
    }

    /// The base with this letter in dimension codes, if there is one. `Θ` is read as `H`.
    ///
    /// ```
    /// use ucum_core::Base;
    ///
    /// assert_eq!((Base::from_letter('T'), Base::from_letter('Z')), (Some(Base::TIME), None));
    /// ```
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

    /// The place of its letter in the order M L A D C T I N H J, from 0, if it has a letter.
    #[inline]
    pub const fn position(&self) -> Option<usize> {
        self.0.position()
    }

    /// The symbol of its coherent unit.
    #[inline]
    pub fn symbol(&self) -> &str {
        self.0.symbol()
    }

    #[inline]
    pub(crate) const fn built_in(rank: usize) -> Self {
        Self(BaseId::built_in(rank))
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
        Self(BaseId::added(symbol, hash | 1, bare))
    }

    #[inline]
    pub(crate) fn label(self, form: Form) -> impl fmt::Display {
        printer(move |f| match self.position() {
            Some(position) => f.write_str(base::LETTERS[position]),
            None => write!(f, "{}", self.0.text(form)),
        })
    }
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
